import { check } from '../errors/development.ts'
import { parse, type SearchParams } from '../params/index.ts'
import { fromPairs, pairsOf } from '../params/search-params.ts'
import { withoutOrigin } from '../params/url-parts.ts'
import type { Schema } from '../schema/index.ts'
import { namesOf } from '../schema/names.ts'
import type { Extension } from '../store/index.ts'
import { chooseOptions } from '../store/options.ts'
import type { ExtensionParts } from '../store/parts.ts'
import type { State as StoreState } from '../store/rules/state.ts'
import { canRun } from '../store/rules/updates.ts'
import { runUpdates } from '../store/run.ts'
import { adding } from './adding.ts'

/** The options of `remember`. */
export interface RememberOptions<State> {
  /** The page, as the router names it, or a test for several. Default: every page, each with its own memory. */
  readonly path?: string | ((path: string) => boolean) | undefined
  /** Default: all of the schema's. */
  readonly keys?: readonly (keyof State)[] | undefined
  /** Default `() => localStorage`. */
  readonly storage?: (() => WebStorage) | undefined
  /** The item's name. Default `querent:` and the path. */
  readonly name?: string | ((path: string) => string) | undefined
}

/** What is used of `Storage`, described so that these types need no DOM library. */
interface WebStorage {
  getItem(name: string): string | null
  setItem(name: string, text: string): void
  removeItem(name: string): void
}

/**
 * Saves a schema's keys when the user changes them on a page, and restores them when the user comes to that page with
 * none of them. The item is their query text.
 *
 * @example
 * const shop = defineSchema({ q: text(), page: integer({ default: 1 }) })
 * const open = () => createStore(browserHistory(), { extensions: [remember(shop, { path: '/shop', keys: ['q'] })] })
 */
export function remember<State>(schema: Schema<State>, options: RememberOptions<State> = {}): Extension {
  const {
    path: page,
    keys = schema['~keys'],
    storage = () => localStorage,
    name = (path) => `querent:${path}`,
  } = options
  check('rememberedKeys', keys, schema['~keys'])
  const { keyOf } = namesOf(schema)

  function ownPairs(params: SearchParams): SearchParams {
    return fromPairs(pairsOf(params).filter((pair) => keys.includes(keyOf(pair.name) as keyof State)))
  }

  /** The name of the item for this path, if it is one to remember. */
  function itemAt(address: string): string | undefined {
    const path = plain(address)
    const isPage = typeof page === 'function' ? page(path) : page === undefined || plain(page) === path
    if (!isPage) return undefined
    return typeof name === 'function' ? name(path) : name
  }

  const wrap: ExtensionParts['wrap'] = (step, storeOptions) => {
    const restoring = adding(step, ({ path, params, left }) => {
      const item = itemAt(path)
      if (item === undefined || ownPairs(params).size > 0 || (!left && wasLoadedByTraversal())) return undefined
      return attempt(() => {
        const pairs = ownPairs(schema.canonical(parse(storage().getItem(item) ?? '')))
        // Clearing the keys tells how the schema has them written, and so whether the server must hear of them.
        const { shallow } = chooseOptions({}, runUpdates(pairs, schema.reset(...keys)).asked, storeOptions)
        return { pairs, shallow }
      })
    })

    return (before, event, now) => {
      const [after, effects] = restoring(before, event, now)
      const item = isUsersChange(before, after) ? itemAt(after.address.path) : undefined
      if (item === undefined) return [after, effects]
      const [old, text] = [before, after].map(({ query, expected = query }) =>
        ownPairs(schema.canonical(expected)).toString(),
      )
      const call = (): void => attempt(() => save(storage(), item, text))
      return [after, text === old ? effects : [...effects, { type: 'call', call }]]
    }
  }
  return { '~extension': { wrap } satisfies ExtensionParts }
}

/** A write, a link, Back or Forward on one page. Someone else's replace is the app's doing, as when it tidies a link. */
function isUsersChange(before: StoreState, { query, address }: StoreState): boolean {
  const isSamePage = canRun(before) && address.path === before.address.path
  return isSamePage && query !== before.query && (!!before.write || address.entry !== before.address.entry)
}

/** Whether Back or Forward loaded this document, at the address that it still has. */
function wasLoadedByTraversal(): boolean {
  const [load] = (performance.getEntriesByType?.('navigation') ?? []) as PerformanceNavigationTiming[]
  return load?.type === 'back_forward' && load.name === location.href
}

/** The old text goes first, so that a full storage does not bring back filters that the user has changed. */
function save(storage: WebStorage, item: string, text: string | undefined): void {
  storage.removeItem(item)
  if (text) storage.setItem(item, text)
}

/** Storage that is denied, full or corrupt must not break the page. */
function attempt<T>(use: () => T): T | undefined {
  try {
    return use()
  } catch {
    return undefined
  }
}

/** One spelling for a page. Routers differ in its origin, its escapes and a last slash. */
function plain(address: string): string {
  const path = withoutOrigin(address).replace(/(.)\/$/, '$1')
  return attempt(() => decodeURI(path)) ?? path
}
