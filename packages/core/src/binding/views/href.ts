import { format, fromUrl, type SearchParams } from '../../params/index.ts'
import { splitUrl, withoutOrigin, withQuery } from '../../params/url-parts.ts'
import type { SchemaWith } from '../../schema/index.ts'
import type { Snapshot, Store } from '../../store/index.ts'
import { partsOf, partsOfExtension } from '../../store/parts.ts'
import { runUpdates } from '../../store/run.ts'
import { toUpdates, type Change } from './view.ts'

/**
 * The text for the router's own link that makes this change: on this page, or starting from another `address`. It
 * throws what `update` would.
 */
export type Href<State = never> = (change: Change<State>, address?: string) => string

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

  // A server may not know the path.
  const here = ready ? withoutOrigin(path) : ''
  const planLink = options.extensions?.map((extension) => partsOfExtension(extension)?.planLink).find(Boolean)

  return (change, address) => {
    const apply = (start: SearchParams): SearchParams => runUpdates(start, toUpdates(change, schema)).params
    const start = address === undefined ? live : fromUrl(address)
    const { path: to, fragment } = splitUrl(address ?? '')
    // Extensions add nothing for other sites.
    if (address && namesAHost(address)) return withQuery(address, format(apply(start), options))

    const params =
      planLink?.(options, { page: { path: here, params: live }, address, start, change, apply, schema }) ?? apply(start)
    const query = format(params, options)
    // A link that starts with two slashes would name a host.
    const target = address === undefined ? here.replace(/^\/(?=[/\\])/, '/./') : to
    return target ? toRouter(withQuery(target + fragment, query)) : `?${query}${fragment}`
  }
}

/** Browsers skip spaces and control characters before an address, and tabs and line breaks in it, and take `\` for `/`. */
function namesAHost(address: string): boolean {
  return /^([\w+.-]+:|[/\\]{2})/.test(address.replace(/[^!-\uffff]/g, ''))
}
