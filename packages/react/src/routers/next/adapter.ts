import { browserHistory, type Adapter, type Address, type Navigation, type Outcome } from '@querent/core/store'
import type { useRouter } from 'next/navigation.js'
import type { IdleWatch } from './idle.tsx'

/** What the app router's provider needs in a browser. */
export interface Connection extends Pick<Adapter, 'write' | 'subscribe' | 'callsPerWrite'> {
  /** Says that React has committed the page that the address bar names. */
  readonly arrive: () => void
  readonly amend: (committed: Address) => Address
  readonly beforeWrite: () => Promise<void>
}

/** Reads the address bar, since Next's hooks give neither the spelling nor the history entry. */
export function connect(router: ReturnType<typeof useRouter>, idle: IdleWatch): Connection {
  const addressBar = browserHistory()
  let shownPath = addressBar.read().path

  function writeShallow(url: string, { history: mode, scroll }: Navigation): void {
    // Next takes a state with its marker for one of its own, and then does not tell its hooks.
    const { __NA: _marker, ...state } = history.state ?? {}
    history[`${mode}State`](state, '', url)
    if (scroll) scrollTo(0, 0)
  }

  async function navigate(url: string, query: string, navigation: Navigation): Promise<Outcome | void> {
    const { href: before } = location
    const { state } = history
    router[navigation.history](url, { scroll: navigation.scroll })
    await idle.wait()
    if (idle.isFollowingLink()) return 'cancelled'
    if (location.href === url) restoreState(state)
    // The action that holds the navigation back may be awaiting this write, so the address bar goes ahead.
    if (location.href === before && !idle.isIdle()) addressBar.write(query, { ...navigation, scroll: false })
    return undefined
  }

  return {
    // Next writes the entry again when it commits a shallow write.
    callsPerWrite: 2,
    arrive: () => void (shownPath = addressBar.read().path),
    amend(committed) {
      const { path, query, entry } = addressBar.read()
      return path === shownPath ? { path: committed.path, query, entry } : { ...committed, phase: 'leaving' }
    },
    // Next writes to the history in an insertion effect, where no render may be scheduled.
    subscribe: (listener) => addressBar.subscribe(() => queueMicrotask(listener)),
    // Either kind of write makes Next discard a navigation that is still loading.
    beforeWrite: idle.wait,
    async write(query, navigation) {
      if (idle.isFollowingLink()) return 'cancelled'
      const url = new URL(location.href)
      url.search = query && `?${query}`
      return navigation.shallow ? writeShallow(url.href, navigation) : navigate(url.href, query, navigation)
    },
  }
}

/** A navigation drops whatever the app had added to the entry's state. */
function restoreState(before: object | null): void {
  const state: object = { ...history.state }
  if (Object.keys(before ?? {}).some((key) => !(key in state))) history.replaceState({ ...before, ...state }, '')
}
