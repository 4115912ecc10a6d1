import { carryOver } from '@querent/core/binding'
import { browserHistory, type Address, type Navigation } from '@querent/core/store'
import type { TransitionHold } from '../../use-deferred-unless-held.ts'
import type { RouterAdapter } from '../adapter-provider.tsx'
import { trackActivity, type Loading } from './activity.ts'
import { guardCache, revivesQuery } from './cache.ts'
import { isUnserved, mendEntry, unmarkFirstEntry, writeEntry } from './entry.ts'
import { announcing, watchLinksAndForms, type AppRouter } from './navigations.ts'
import { watchServerActions } from './server-actions.ts'
import { holdsDeferredValues } from './versions.ts'

export interface AppRouterAdapter extends RouterAdapter {
  /** The router for the components below the provider. */
  readonly router: AppRouter
  readonly hold: TransitionHold
  /** Whether Back or Forward has led to another page than the one on screen. */
  readonly hasTraversed: () => boolean
  /** Says that React is about to commit this address of Next's. */
  readonly prepare: (next: Address) => void
  /** Says that React is committing it, and so that Next has put it in the address bar. */
  readonly show: (shown: Address) => void
  /** Says what React has committed: the number of our last transition, and a value that is new when Next's route is. */
  readonly commit: (transition: number, route: unknown) => void
}

/** The writes that Next has not been told of. */
interface Untold {
  /** The queries before the first and after the last. */
  readonly from: string
  readonly to: string
  /** The query that the user saw as the last navigation started. */
  readonly baseline: string
  /** Whether the server is to render them. */
  readonly unserved: boolean
}

/** The milliseconds that the browser gets to leave, before we take it that a download has kept it here. */
const TIME_TO_LEAVE = 800

/**
 * Every write goes straight to the address bar, since an async action that awaits it holds back all that Next does.
 * Telling Next of a write makes it discard what it is loading, so that waits until nothing of someone else's is.
 * `transit` starts a transition, whose number comes back through `commit`.
 */
export function connect(router: AppRouter, transit: (transition: number) => void): AppRouterAdapter {
  const addressBar = browserHistory()
  const activity = trackActivity({ transit, onRest: catchUp, onAbandon: abandon })
  const cache = guardCache()
  const listeners = new Set<() => void>()
  const notify = (): void => listeners.forEach((listener) => listener())

  /** Next's address on screen, and its path as the address bar spells it. */
  let page: (Address & { readonly wholePath: string }) | undefined
  /** The address bar right before React's last commit, in which Next may have changed it. */
  let before = { ...addressBar.read(), state: history.state as unknown }
  let untold: Untold | undefined
  /** Next's query when the store went Back, until Next shows another. It discards a navigation that starts before. */
  let leftByBack: string | undefined
  /** Where the last navigation led that Next left to the browser. */
  let abandoned: string | undefined
  /** Whether Next is still waiting for the browser to leave. Until it is given a URL, it commits nothing. */
  let stuck = false
  /** Runs while Next is behind the address bar, and it is too early to tell it. */
  let timer: ReturnType<typeof setTimeout> | undefined

  function write(query: string, { history: mode, scroll, shallow, baseline }: Navigation): void {
    if (stuck) start()
    const from = addressBar.read().query
    const { others } = activity.loading()
    const unserved = !shallow || isUnserved()
    cache.noteWrite(from, query, unserved)
    if (others)
      untold = { from: untold?.from ?? from, to: query, baseline: baseline ?? untold?.baseline ?? from, unserved }

    // Next ignores Back to an entry without state, which a plain link to a fragment makes.
    if (mode === 'push' && !history.state) writeEntry(from, { unserved: true })
    writeEntry(query, { mode, unserved, tell: !others && !unserved })
    if (unserved && !others) serve(scroll)
    else if (scroll) scrollTo(0, 0)
  }

  /** Has the server render what the address bar holds. */
  function serve(scroll: boolean): void {
    activity.begin({ own: true })
    const needsRefresh = cache.needsRefresh()
    if (revivesQuery()) return serveInPlace(scroll)
    router.replace(location.href, { scroll })
    if (needsRefresh) router.refresh()
  }

  /** Serves an empty query without a navigation. Next takes in a history call in a microtask, and can then refresh. */
  function serveInPlace(scroll: boolean): void {
    writeEntry('', { tell: true })
    if (scroll) scrollTo(0, 0)
    queueMicrotask(() => {
      activity.begin({ own: true })
      router.refresh()
    })
  }

  /** Notes that someone else may be loading. With `href`, it is a navigation. */
  function start(href?: string): void {
    const { query, entry } = addressBar.read()
    clearTimeout(timer)
    timer = undefined
    if (stuck) writeEntry(query, { tell: true })
    stuck = false
    if (href && untold) untold = { ...untold, baseline: query }
    activity.begin({ others: true, ...(href && { started: { href, entry } }) })
    // Next does not ask the browser a second time.
    if (href && href === abandoned) abandon(activity.reset())
    notify()
  }

  function startLater(delay: number): void {
    clearTimeout(timer)
    timer = setTimeout(start, delay)
  }

  function abandon({ others, started }: Loading): void {
    abandoned = started?.href
    stuck = true
    if (untold || (others && isUnserved())) startLater(TIME_TO_LEAVE)
    untold = undefined
    // Next asks the browser while React renders.
    queueMicrotask(notify)
  }

  /** Back and Forward leave our writes behind. A host's echo of a history call does not. */
  function traverse({ isTrusted }: Event): void {
    if (!isTrusted || !history.state) return
    untold = undefined
    stuck = false
    activity.disown()
    if (cache.isConfused()) writeEntry(addressBar.read().query, { unserved: true })
    if (!isUnserved()) return
    cache.noteReturn()
    // Next's own listener comes later, and would discard the request.
    startLater(0)
  }

  /** The page is back from the back/forward cache, and Next starts afresh. */
  function resume(event: PageTransitionEvent): void {
    if (!event.persisted) return
    abandoned = undefined
    traverse(event)
  }

  function prepare(next: Address): void {
    before = { ...addressBar.read(), state: history.state }
    const { started } = activity.loading()
    const arrives = next.path === page?.path && next.query !== page.query
    // What was written during a navigation on this page moves on with it, and so out of the entry that it leaves.
    if (untold && started && arrives && started.entry === before.entry) writeEntry(untold.baseline, {})
  }

  /** Brings Next, which is now at rest, up to the address bar. */
  function catchUp({ own, others, started }: Loading): void {
    const { path, query, entry } = addressBar.read()
    const changes = untold
    untold = undefined
    if (own && !started && path === before.path && entry === before.entry) mendEntry(before)
    // A page that has called `redirect` navigates again in an effect, and our writes are to go on top of that.
    if (started && path === before.path && query !== before.query) start(started.href)

    if (changes) {
      // A push wins over what was written before it started.
      const from = started && entry !== before.entry ? changes.baseline : changes.from
      const merged = carryOver(from, changes.to, query)
      // If Next has put the old query back, as a refresh does, then that is what the server has rendered.
      const wasUndone = query === changes.from && query !== merged
      write(merged, { history: 'replace', scroll: false, shallow: !changes.unserved && !wasUndone })
    } else if (others && !activity.loading().others && (isUnserved() || cache.isMisfiled())) {
      serve(false)
    }
    notify()
  }

  function listen(listener: () => void): () => void {
    listeners.add(listener)
    return () => listeners.delete(listener)
  }

  return {
    router: announcing(router, start),
    hold: { subscribe: listen, isHeld: () => holdsDeferredValues() && (stuck || activity.isSuspended()) },
    prepare,
    show(shown) {
      if (shown.path !== page?.path) untold = undefined
      page = { ...shown, wholePath: shown.path === page?.path ? page.wholePath : addressBar.read().path }
      if (shown.query !== leftByBack) leftByBack = undefined
    },
    commit: activity.commit,
    write,
    back() {
      leftByBack = page?.query
      history.back()
    },
    hasTraversed() {
      const { traversed = false, path } = addressBar.read()
      return traversed && path !== page?.wholePath
    },
    // Next writes the entry again when it commits.
    callsPerWrite: 2,
    // A server action is sent some microtasks after it was called.
    lag: 1,
    read(shown) {
      const address = addressBar.read()
      // A provider that a navigation mounts renders before Next moves the address.
      if (!page)
        return { ...address, ...shown, ...(isSpelling(address.query, shown.query) && { query: address.query }) }
      const { own, others, started } = activity.loading()
      return {
        ...address,
        rendering: leftByBack !== undefined,
        ...(started && !address.phase && { phase: 'busy', started, unsure: true }),
        // After Back, an action may keep the old page on screen. Its updates are cancelled, or it would await them.
        path: address.path === page.wholePath ? shown.path : '',
        loading: own || ((others || timer !== undefined) && isUnserved()),
      }
    },
    subscribe(listener) {
      const stops = [
        listen(listener),
        // Next writes to the history in an insertion effect, where no render may be scheduled.
        addressBar.subscribe(() => queueMicrotask(listener)),
        watchLinksAndForms(start),
        watchServerActions((redirects) => {
          activity.send(redirects)
          start()
        }),
      ]
      addEventListener('popstate', traverse)
      addEventListener('pageshow', resume)
      unmarkFirstEntry()
      // Next hears of writes only once its own effects have run.
      start()
      return () => {
        for (const stop of stops) stop()
        removeEventListener('popstate', traverse)
        removeEventListener('pageshow', resume)
        clearTimeout(timer)
        activity.reset()
        untold = undefined
      }
    },
  }
}

const isSpelling = (text: string, query: string): boolean => new URLSearchParams(`?${text}`).toString() === query
