import { browserHistory, type Adapter, type Address, type Navigation } from '@querent/core/store'
import type { TransitionHold } from '../../use-deferred-unless-held.ts'
import type { RouterAdapter } from '../adapter-provider.tsx'
import { isConfusable, visitOf } from './confusion.ts'
import {
  isRenderedBare,
  isUnserved,
  mendEntry,
  restoreEntry,
  unmarkFirstEntry,
  writeEntry,
  type Entry,
} from './entry.ts'
import { announcing, listenFirst, watchHistory, watchPrevented, type AppRouter } from './navigations.ts'
import { watchServerActions } from './server-actions.ts'
import {
  actionAnswered,
  actionSent,
  addressOf,
  carried,
  INITIAL,
  isOverdue,
  isOvertaken,
  isSuspended,
  loadBegun,
  loadsDropped,
  markerCommitted,
  othersBegun,
  pageComing,
  pageShown,
  rested,
  serveBegun,
  traversed,
  unloadAsked,
  visited,
  writeWithheld,
  type Loading,
  type Marker,
  type State,
} from './state.ts'

/** The adapter, and what its provider needs. The last three are the steps of one commit, in their order. */
export interface AppRouterAdapter extends RouterAdapter {
  /** The router for the components below the provider. */
  readonly router: AppRouter
  readonly hold: TransitionHold
  /** Whether Back or Forward has led to another page than the one on screen. */
  readonly hasTraversed: () => boolean
  /** React is about to commit this address of Next's. */
  readonly prepare: (next: Address) => void
  /** Next has put it in the address bar. React has rendered it together with this marker. */
  readonly show: (shown: Address, marker: Marker) => void
  /** React has committed our marker of this number, and a value that is new when Next's route is. */
  readonly commit: (marker: number, route: unknown) => void
}

/** The milliseconds that the browser gets to leave, before we take it that a download has kept it here. */
const TIME_TO_LEAVE = 800

/** The most milliseconds that an action's response is kept from Next, so that Next can render an overdue write. */
const TIME_TO_RENDER = 3000

/** The milliseconds that Next gets to read an action's response. If we navigate sooner, 15 loses the next action. */
const TIME_TO_READ = 100

/** The most milliseconds that we wait for Next to commit an action's redirect, in case we miss that it has. */
const TIME_TO_REDIRECT = 30_000

/** One adapter for all providers of a document, so that a provider that mounts after Back knows that Back led there. */
let sharedAddressBar: Adapter | undefined

/**
 * Makes the adapter for Next's app router. A write goes straight to the address bar and not through Next, because an
 * async action that awaits the write would block Next's navigation. Next discards what it is loading when it hears of a
 * write, so it is told only once it is loading nothing for anyone else. `beginMarker` starts a transition, whose marker
 * comes back through `show` and `commit`.
 */
export function connect(router: AppRouter, beginMarker: (marker: Marker) => void): AppRouterAdapter {
  const addressBar = (sharedAddressBar ??= browserHistory())
  const listeners = new Set<() => void>()
  const notify = (): void => listeners.forEach((listener) => listener())

  let state = INITIAL
  /** The address bar right before React's last commit, in which Next may have changed it. */
  let before: Entry = { ...addressBar.read(), state: history.state }
  /** Runs while Next is behind the address bar, and it is too early to tell it. */
  let timer: ReturnType<typeof setTimeout> | undefined

  const isSameEntry = ({ path, entry }: Address): boolean => path === before.path && entry === before.entry

  function moveTo(next: State): void {
    if (next.begun !== state.begun) beginMarker(next)
    // Only while something is loading: this listener keeps a page out of Firefox's back/forward cache.
    window[next.loading ? 'addEventListener' : 'removeEventListener']('beforeunload', onUnload)
    state = next
  }

  // Our writes

  function write(to: string, { history: mode, scroll, shallow, baseline, interim }: Navigation): void {
    if (state.unloading) onOthersStart()
    const { pathname: path } = location
    const from = addressBar.read().query
    const others = state.loading?.others
    // A shallow write would make Next discard the request that is still due for this entry.
    const unserved = !(interim?.shallow ?? shallow) || isUnserved() || !!state.needsRefresh
    moveTo(visited(state, visitOf(path, from, unserved), visitOf(path, to, unserved)))
    if (others) moveTo(writeWithheld(state, { from, to, unserved, since: performance.now() }, baseline))
    else moveTo({ ...state, writes: state.writes + 1 })

    // Next ignores Back to an entry without state, which a plain link to a fragment makes.
    if (mode === 'push' && !history.state) writeEntry(from, { unserved: true })
    // Another write follows an interim one, and leaves its entry for Back to render. A load of ours must not arrive in
    // between, as Next would put that load's query back.
    const discardsOwn = !!interim && !!state.loading?.own
    const tell = !others && (!unserved || discardsOwn)
    writeEntry(to, { mode, unserved, tell })
    if (tell) beginMarker(state)
    if (unserved && !others && !interim) serve(scroll)
    else if (scroll) scrollTo(0, 0)
  }

  /** Has the server render what the address bar holds. */
  function serve(scroll: boolean): void {
    const isBare = !location.search
    if (isBare && isRenderedBare()) {
      // A navigation to a static page's bare path may bring back a query: https://github.com/vercel/next.js/issues/91658
      writeEntry('', { tell: true })
      refresh()
      if (scroll) scrollTo(0, 0)
      return
    }
    // Next 14.2.0 to 14.2.4 cache a document's first content under its bare path, whatever its query.
    moveTo(serveBegun(state, location.href, isBare || mayShowWrongContent()))
    router.replace(location.href, { scroll })
  }

  /** Never call it in a navigation's tick: if that has overtaken another, Next 14 and 15 lose the refresh, and hang. */
  function refresh(): void {
    moveTo(loadBegun(state, { own: location.href, refreshing: true }))
    // Next handles a history call in a microtask, which would hide an earlier refresh from React. So refresh after it.
    queueMicrotask(() => {
      moveTo(loadBegun(state))
      router.refresh()
    })
  }

  function mayShowWrongContent(): boolean {
    return state.needsRefresh || isConfusable(state.visits, visitOf(location.pathname, location.search))
  }

  /** Brings Next, which is now at rest, up to the address bar. */
  function catchUp({ own, others, link }: Loading): void {
    const { untold } = state
    const now = addressBar.read()
    moveTo(rested(state))
    if (own && !link && isSameEntry(now)) mendEntry(before)
    // A page that has called `redirect` navigates again in an effect, and our writes are to go on top of that.
    if (link && now.path === before.path && now.query !== before.query) onOthersStart(link.href)

    if (untold) {
      const [query, throughServer] = carried(untold, link, before, now)
      write(query, { history: 'replace', scroll: false, shallow: !throughServer })
    } else if (!state.loading) {
      if (others && isUnserved()) serve(false)
      else if (state.needsRefresh && !isUnserved()) refresh()
    }
    notify()
  }

  // What others do

  /** Records that Next may have started to load for someone else. `href` is given if that is a navigation. */
  function onOthersStart(href?: string): void {
    const { query, entry } = addressBar.read()
    clearTimeout(timer)
    timer = undefined
    if (state.unloading) writeEntry(query, { tell: true })
    moveTo(othersBegun(state, query, href ? { href, entry } : undefined))
    if (href && href === state.unloadedFor) onUnload()
    notify()
  }

  /** Lets whatever Next is doing come to an end, and then catches up. */
  function catchUpLater(delay: number): void {
    clearTimeout(timer)
    timer = setTimeout(onOthersStart, delay)
  }

  async function onAction(redirects: Promise<boolean>): Promise<void> {
    const wasOverdue = isOverdue(state, performance.now())
    moveTo(actionSent(state, redirects))
    onOthersStart()
    const isRedirect = await redirects
    setTimeout(() => moveTo(actionAnswered(state, redirects)), isRedirect ? TIME_TO_REDIRECT : TIME_TO_READ)
    if (isRedirect || !wasOverdue || !isOverdue(state, performance.now())) return

    // A write is overdue because server actions keep following each other. This one has answered, so a new URL costs
    // Next nothing now. Delay its response for a while, so that Next can render before the next action starts.
    catchUp({})
    moveTo(loadBegun(state))
    const deadline = performance.now() + TIME_TO_RENDER
    while (state.loading && performance.now() < deadline) await new Promise((resolve) => setTimeout(resolve, 20))
  }

  function onUnload(): void {
    if (state.untold || (state.loading?.others && isUnserved())) catchUpLater(TIME_TO_LEAVE)
    moveTo(unloadAsked(state))
    // Next asks the browser while React renders.
    queueMicrotask(notify)
  }

  /**
   * Handles `popstate`. It runs before `addressBar` hears of the event, so avoid reading that here: in older browsers
   * it would then miss the Back or Forward.
   */
  function onPopState(entryState: unknown, byLink = false): void {
    // When our request fails, Next loads its URL as a document. With a fragment, the browser only jumps there.
    if (!byLink && state.loading?.own === location.href && !addressBar.read().traversed) return location.reload()
    // A jump to a fragment has no state, and Next ignores it.
    if (!entryState) return
    if (mayShowWrongContent()) writeEntry(location.search.slice(1), { unserved: true })
    moveTo(traversed(state, isUnserved()))
    // Wait a task: Next has yet to handle this `popstate`, and would then discard a request that started now.
    if (isUnserved()) catchUpLater(0)
  }

  /** If the page is back from the back/forward cache, Next starts afresh. */
  function onPageShow({ persisted }: PageTransitionEvent): void {
    if (!persisted) return
    moveTo({ ...loadsDropped(state), unloadedFor: undefined })
    onPopState(history.state)
  }

  function listen(listener: () => void): () => void {
    listeners.add(listener)
    return () => listeners.delete(listener)
  }

  return {
    router: announcing(router, onOthersStart),
    hold: { subscribe: listen, isHeld: () => state.unloading || isSuspended(state) },
    hasTraversed() {
      const { traversed = false, path } = addressBar.read()
      return traversed && path !== state.page?.wholePath
    },
    prepare(next) {
      before = { ...addressBar.read(), state: history.state }
      const { page, untold, loading } = state
      const arrives = next.path === page?.path && next.query !== page.query
      // What was written during a navigation on this page moves on with it, and so out of the entry that it leaves.
      if (untold && arrives && loading?.link?.entry === before.entry) writeEntry(untold.baseline, {})
      moveTo(pageComing(state, next))
    },
    show(shown, marker) {
      const now = addressBar.read()
      if (isOvertaken(state, marker) && isSameEntry(now)) restoreEntry(before, now)
      moveTo(pageShown(state, shown, now))
    },
    commit(marker, route) {
      moveTo(markerCommitted(state, marker, route))
      if (state.loading && !isSuspended(state)) catchUp(state.loading)
      else if (state.loading?.own) notify()
    },

    write,
    back() {
      moveTo({ ...state, leftByBack: state.page?.query })
      history.back()
    },
    // Next writes the entry again when it commits.
    callsPerWrite: 2,
    // A server action is sent some microtasks after it was called.
    lag: 1,
    read: (shown) => addressOf(state, shown, addressBar.read(), (!!state.loading?.others || !!timer) && isUnserved()),
    subscribe(listener) {
      const subscription = new AbortController()
      const { signal } = subscription
      const stopListening = listen(listener)
      // Next writes to the history in an insertion effect, where no render may be scheduled.
      const stopReading = addressBar.subscribe(() => queueMicrotask(listener))
      watchPrevented(onOthersStart, signal)
      watchServerActions(onAction, signal)
      watchHistory(onPopState, signal)
      listenFirst(['pageshow'], onPageShow, signal)
      unmarkFirstEntry()
      moveTo({ ...state, visible: true })
      // Next hears of writes only once its own effects have run.
      onOthersStart()
      return () => {
        subscription.abort()
        stopListening()
        stopReading()
        clearTimeout(timer)
        moveTo({ ...loadsDropped(state), visible: false })
      }
    },
  }
}
