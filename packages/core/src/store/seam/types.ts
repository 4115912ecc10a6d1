// All that an extension knows of a store: the questions that it is asked, and its answers.
import type { SearchParams } from '../../params/index.ts'
import type { SchemaWith } from '../../schema/index.ts'
import type { Snapshot } from '../types.ts'

/**
 * What an extension does. Only `save` may have an effect: the others are also asked about pages that a router renders
 * ahead of time, and that the user may never reach. An error in one is reported, and counts as no answer.
 */
export interface Hooks {
  /** What to bring along from the page that the user left. */
  readonly carry?: (arrival: Arrival) => Addition | undefined
  /** The pairs to add for names that neither the link nor `carry` has decided. */
  readonly restore?: (arrival: Arrival, isCarried: NameTest) => Addition | undefined
  /** `restore`, for a link from a page to itself. There only the kept names that the link has count as carried. */
  readonly restoreInPlace?: Hooks['restore']
  /** The user has changed a page's query, or is leaving it with `after` still unwritten. */
  readonly save?: (path: string, before: SearchParams, after: SearchParams) => void
  /** What a link must spell out, so that this extension adds nothing to it on arrival. */
  readonly spellOut?: (link: PlannedLink, isCarried: NameTest) => SearchParams | undefined
}

export type NameTest = (name: string) => boolean

/** A first load, or a push or replace. Back and Forward are not arrivals. */
export interface Arrival {
  /** Empty for a link that is made where the path is not known, as on some servers. */
  readonly path: string
  /** The query that the user came with. */
  readonly link: SearchParams
  /** The page that the user came from. A first load has none. */
  readonly left?: Pick<Snapshot, 'path' | 'params' | 'settled'> | undefined
  /** The names that the user has taken out of a query, on any page, and has not put back. */
  readonly removed?: readonly string[] | undefined
}

/** The arrival that a link from `href` would lead to. */
export interface PlannedLink extends Arrival {
  /** Whether it leads to the page that it is on, so that nothing is carried. */
  readonly staysOnPage: boolean
  /** The query before the link's change. */
  readonly start: SearchParams
  /** The schema of the hook that makes the link. */
  readonly schema: SchemaWith<unknown> | undefined
}

/** Pairs for a query. */
export interface Addition {
  readonly pairs: SearchParams
  /** The names that this addition controls, including those that it wants absent. No later addition may add one. */
  readonly decides: NameTest
  /** `false` if loaders must hear of the pairs. Default: the store's option. */
  readonly shallow?: boolean | undefined
}
