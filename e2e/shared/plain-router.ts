import { probe } from './probe.ts'

const inHash = import.meta.env['URL_MODE'] === 'hash'
const prefix = inHash ? '#' : import.meta.env.BASE_URL.slice(0, -1)
const listeners = new Set<() => void>()

/** The few lines of routing that an app without a router has. It knows nothing of the store. */
export const plainRouter = {
  base: inHash ? '' : prefix,
  href: (to: string): string => prefix + to,
  routeOf: (href: string): string => href.slice(prefix.length),

  /** Other pages leave the hooks to find their own store. */
  providesStore: (): boolean =>
    inHash || ['server', 'walk'].includes(plainRouter.pageName()) || location.search.includes('lang='),

  /** The first segment of the route. */
  pageName: (url: URL | Location = location): string =>
    (inHash ? url.hash : url.pathname).slice(prefix.length).split(/[/?#]/)[1] ?? '',

  async navigate(to: string, state: unknown = null, replace = false): Promise<void> {
    await probe.gate.pass()
    history[replace ? 'replaceState' : 'pushState'](state, '', prefix + to)
    for (const listener of listeners) listener()
  },

  from: (): unknown => history.state?.from,

  subscribe(listener: () => void): () => void {
    listeners.add(listener)
    addEventListener('popstate', listener)
    return () => {
      listeners.delete(listener)
      removeEventListener('popstate', listener)
    }
  },
}
