import { carryOver } from '@querent/core/binding'
import { browserHistory, type Navigation } from '@querent/core/store'
import type { RouterAdapter } from '../adapter-provider.tsx'
import { announcing, watchLinksAndForms, type AppRouter } from './navigations.ts'
import { confusesNext } from './repeated-names.ts'

export interface AppRouterAdapter extends RouterAdapter {
  /** The router for the components below the provider. */
  readonly router: AppRouter
  /** Says that React has committed the transition with this number. */
  readonly commit: (transition: number) => void
}

/**
 * Every write goes straight to the address bar, since an async action that awaits it holds back all that Next does.
 * Telling Next of a write makes it discard what it is loading, so that waits until nothing of someone else's is.
 * `transit` starts a transition, whose number comes back through `commit`.
 */
export function connect(router: AppRouter, transit: (transition: number) => void): AppRouterAdapter {
  const addressBar = browserHistory()
  /** The path of the page on screen, as Next and as the address bar spell it. */
  let page: string | undefined
  let wholePath: string | undefined
  let notify: (() => void) | undefined
  let transitions = 0

  /** Whether Next may be loading for someone else. */
  let busy = false
  /** Someone else's navigation, until it is committed. */
  let started: { readonly href: string } | undefined
  /** Where the last navigation led that Next left to the browser. */
  let abandoned: string | undefined
  /** Whether Next is still waiting for the browser to leave. Until it is given a URL, it commits nothing. */
  let stuck = false
  /** The queries before and after the writes that Next has not been told of. */
  let untold: readonly [from: string, to: string] | undefined
  /** The entry's state before a write through the server, until its result is on screen. */
  let serving: object | undefined
  /** Whether only a refresh is sure to render this page anew. Shallow writes hide which query Next rendered last. */
  let confused = false

  function write(query: string, { history: mode, scroll, shallow }: Navigation): void {
    if (stuck) start()
    const before = addressBar.read().query
    confused ||= [before, query].some(confusesNext)
    if (busy) untold = [untold?.[0] ?? before, query]
    if (!shallow) serving = { ...history.state }
    // Next takes a state with its marker for one of its own, and lets it pass unseen.
    const url = location.origin + location.pathname + (query && `?${query}`) + location.hash
    history[`${mode}State`]({ ...history.state, __NA: busy || !!serving }, '', url)
    if (serving && !busy) {
      transit(++transitions)
      router.replace(location.href, { scroll })
      if (confused) router.refresh()
    } else if (scroll) {
      scrollTo(0, 0)
    }
  }

  function start(href?: string): void {
    if (stuck) history.replaceState({ ...history.state, __NA: false }, '', location.href)
    stuck = false
    busy = true
    transit(++transitions)
    if (href) started = { href }
    // Only while it is needed, since it keeps a page out of Firefox's back/forward cache.
    addEventListener('beforeunload', abandon)
    // Next does not ask the browser a second time.
    if (href && href === abandoned) abandon()
    notify?.()
  }

  /** Next leaves to the browser whatever is not one of its pages, such as a download. */
  function abandon(): void {
    abandoned = started?.href
    stuck = true
    rest()
  }

  function rest(): void {
    busy = false
    started = untold = serving = undefined
    removeEventListener('beforeunload', abandon)
  }

  function commit(transition: number): void {
    if (transition === transitions) {
      const { query } = addressBar.read()
      const [changes, state, wasBusy] = [untold, serving, busy]
      rest()
      // If Next has put the old query back, as a refresh does, then that is what the server has rendered.
      const shallow = !state && query !== changes?.[0]
      if (changes) write(carryOver(...changes, query), { history: 'replace', scroll: false, shallow })
      else if (state && !wasBusy) restoreState(state)
      notify?.()
    }
  }

  /** Back and Forward leave our writes behind. A host's echo of a history call does not. */
  function traverse({ isTrusted }: Event): void {
    if (isTrusted) untold = serving = undefined
  }

  return {
    router: announcing(router, start),
    commit,
    write,
    // Next writes the entry again when it commits.
    callsPerWrite: 2,
    read({ path }) {
      const address = addressBar.read()
      if (path !== page) {
        page = path
        wholePath = address.path
        untold = serving = undefined
        confused = false
      }
      return {
        ...address,
        ...(started && !address.phase && { phase: 'busy', started, unsure: true }),
        // After Back, an action may keep the old page on screen. Its updates are cancelled, or it would await them.
        path: address.path === wholePath ? path : '',
        loading: !!serving,
      }
    },
    subscribe(listener) {
      // Next writes to the history in an insertion effect, where no render may be scheduled.
      const stopBar = addressBar.subscribe(() => queueMicrotask(listener))
      const stopLinks = watchLinksAndForms(start)
      addEventListener('popstate', traverse)
      notify = listener
      // Next hears of writes only once its own effects have run.
      start()
      return () => {
        stopBar()
        stopLinks()
        removeEventListener('popstate', traverse)
        rest()
      }
    },
  }
}

/** A navigation drops whatever the app had added to the entry's state. */
function restoreState(before: object): void {
  if (Object.keys(before).some((key) => !(key in history.state))) {
    history.replaceState({ ...before, ...history.state }, '')
  }
}
