import type { SearchParams } from '../params/index.ts'
import type { SchemaWith } from '../schema/index.ts'
import { namesOf } from '../schema/names.ts'
import type { Extension } from '../store/index.ts'
import { defineExtension, only, planLink, withArrivals, withChanges, withLinksInPlace } from '../store/seam/index.ts'
import type { Addition, Arrival, NameTest, PlannedLink } from '../store/seam/index.ts'
import { createGroup } from './group.ts'
import { isReloaded, noteUserWentOn } from './page-load.ts'
import { isAmong, plainPath } from './pages.ts'
import { readItem, writeItem, type WebStorage } from './storage.ts'

/** The options of `remember`. */
export interface RememberOptions<State> {
  /** The page, as the router names it, or a test for several. Default: every page, each with its own memory. */
  readonly path?: string | ((path: string) => boolean) | undefined
  /** Default: all of the schema's. */
  readonly keys?: readonly (keyof State)[] | undefined
  /** `true` also restores the keys after a link from the page to itself, such as the menu's. Otherwise that clears them. */
  readonly sticky?: boolean | undefined
  /** Default `() => localStorage`. */
  readonly storage?: (() => WebStorage) | undefined
  /** The item's name. Default `querent:` and the path. */
  readonly name?: string | ((path: string) => string) | undefined
}

/**
 * Saves a schema's keys when the user changes them on a page, and restores them when the user comes to that page with
 * none of them. The item is their query text.
 *
 * @example
 * const shop = defineSchema({ q: text(), page: integer({ default: 1 }) })
 * const open = () => createStore(browserHistory(), { extensions: [remember(shop, { path: '/shop', keys: ['q'] })] })
 */
export function remember<State>(schema: SchemaWith<State>, options: RememberOptions<State> = {}): Extension {
  const { path: pages, sticky, storage = () => localStorage, name = (path) => `querent:${path}` } = options
  const { keyOf, owns, unset, addition } = createGroup('remember', schema, options)
  const ownPairs = (params: SearchParams): SearchParams => only(schema.canonical(params), owns)
  const differ = (a: SearchParams, b: SearchParams): boolean => `${ownPairs(a)}` !== `${ownPairs(b)}`

  /** The name of the item for this path, if it is one to remember. */
  function itemAt(path: string): string | undefined {
    if (!isAmong(pages, path)) return undefined
    return typeof name === 'function' ? name(plainPath(path)) : name
  }

  /** Whether a link has any of the keys. A kept name that it only repeats, as links from `href` do, does not count. */
  function hasOwnKeys({ link, left }: Arrival, isCarried: NameTest): boolean {
    const isRepeated: NameTest = (name) => isCarried(name) && `${link.getAll(name)}` === `${left?.params.getAll(name)}`
    return [...link.keys()].some((name) => owns(name) && !isRepeated(name))
  }

  /**
   * The query to restore from. A change that was unwritten when the user left is newer than the stored item, but is
   * saved only after this arrival, so it is taken from the page that was left.
   */
  function latest(item: string, left: Arrival['left']): SearchParams {
    const isUnsaved = left?.settled && differ(left.settled, left.params) && itemAt(left.path) === item
    return isUnsaved ? left.params : readItem(storage, item)
  }

  function restore(arrival: Arrival, isCarried: NameTest): Addition | undefined {
    const { path, left } = arrival
    const item = itemAt(path)
    if (item === undefined || hasOwnKeys(arrival, isCarried) || (!left && isReloaded())) return undefined
    // A key may be carried under an alias, or under one of its several names.
    const carriedKeys = [...(left?.params.keys() ?? [])].filter(isCarried).map(keyOf)
    const pairs = only(ownPairs(latest(item, left)), (name) => !carriedKeys.includes(keyOf(name)))
    return pairs.size > 0 ? addition(pairs) : undefined
  }

  function save(path: string, before: SearchParams, after: SearchParams): void {
    noteUserWentOn()
    const item = differ(before, after) ? itemAt(path) : undefined
    if (item !== undefined) writeItem(storage, item, owns, `${ownPairs(after)}`)
  }

  /** Whether a link must spell these keys out. One for an unrelated schema need not, unless its change removed them. */
  function concernsKeys({ schema: linked, start }: PlannedLink): boolean {
    if (!linked || linked === schema || only(start, owns).size > 0) return true
    const theirs = namesOf(linked)
    return unset.some((pairs) => [...pairs.keys()].some((name) => theirs.keyOf(name) !== undefined))
  }

  function spellOut(planned: PlannedLink, isCarried: NameTest): SearchParams | undefined {
    // Without `sticky`, a link on this page is filled in only in a new tab, where no name is carried.
    const isFilledIn = !hasOwnKeys(planned, planned.staysOnPage && !sticky ? () => false : isCarried)
    if (!isFilledIn || !isAmong(pages, planned.path) || !concernsKeys(planned)) return undefined
    const absent = unset.filter((pairs) => only(pairs, (name) => planned.link.has(name)).size === 0)
    // Prefer a name that `keep` does not carry, since `hasOwnKeys` ignores a carried name that repeats the page's
    // value.
    return absent.find((pairs) => only(pairs, isCarried).size === 0) ?? absent[0]
  }

  return defineExtension({
    restore,
    restoreInPlace: sticky ? restore : undefined,
    save,
    spellOut,
    planLink,
    layers: [withArrivals, withLinksInPlace, withChanges],
  })
}
