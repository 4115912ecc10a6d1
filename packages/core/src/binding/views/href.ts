import { concat } from '../../extensions/adding.ts'
import { format, fromUrl } from '../../params/index.ts'
import { splitUrl, withoutOrigin, withQuery } from '../../params/url-parts.ts'
import type { SchemaWith } from '../../schema/index.ts'
import type { Snapshot, Store } from '../../store/index.ts'
import { extensionsOf, partsOf } from '../../store/parts.ts'
import { runUpdates } from '../../store/run.ts'
import { toUpdates, type Change } from './view.ts'

/**
 * The text for the router's own link that makes this change: on this page, or starting from another `address`. It
 * throws what `update` would.
 */
export type Href<State = never> = (change: Change<State>, address?: string) => string

const NAMES_A_HOST = /^([\w+.-]+:|\/\/)/

/**
 * Makes links from the page that a snapshot shows.
 *
 * @example
 * const store = createStore(memoryHistory('/shop?q=boots'))
 * createHref(store, store.getSnapshot())(set('page', 2)) // => '/shop?q=boots&page=2'
 */
export function createHref<State = never>(
  store: Store,
  { params: live, path, ready }: Pick<Snapshot, 'params' | 'path' | 'ready'>,
  schema?: SchemaWith<State>,
): Href<State> {
  const { adapter, options = {} } = partsOf(store) ?? {}
  const toRouter = (url: string): string => adapter?.href?.(url) ?? url

  function onThisPage(change: Change<State>): string {
    const query = format(runUpdates(live, toUpdates(change, schema)).params, options)
    // A server may not know the path, and a link that is only a query does without it.
    const here = ready ? withoutOrigin(path) : ''
    if (!here) return `?${query}`
    // A link that starts with two slashes would name a host.
    return toRouter(withQuery(here.replace(/^\/(?=[/\\])/, '/./'), query))
  }

  function onAnotherPage(change: Change<State>, address: string): string {
    let { params } = runUpdates(fromUrl(address), toUpdates(change, schema))
    const { path: there, fragment } = splitUrl(address)
    // Kept names are not for other sites.
    if (NAMES_A_HOST.test(address)) return withQuery(address, format(params, options))
    for (const { carry } of extensionsOf(options)) if (carry) params = concat(params, carry(live, params))
    const query = format(params, options)
    return there ? toRouter(withQuery(address, query)) : `?${query}${fragment}`
  }

  return (change, address) => (address === undefined ? onThisPage(change) : onAnotherPage(change, address))
}
