import { withQuery } from '@querent/core/binding'
import type { Navigation, Outcome } from '@querent/core/store'
import { isNavigationFailure, NavigationFailureType, START_LOCATION, type HistoryState, type Router } from 'vue-router'
import { keepSpelling } from './keep-spelling.ts'
import { parseQuery } from './query-codec.ts'

/** The locations that the store asked for and the routes that came of them, each with its write. */
export type Written = WeakMap<object, Navigation>

interface Writer {
  readonly write: (query: string, navigation: Navigation) => Promise<Outcome | void>
  readonly written: Written
}

/** What Vue Router keeps in an entry's state for itself. */
const ROUTER_STATE = ['back', 'current', 'forward', 'position', 'replaced', 'scroll']

/** Makes the store's writes as navigations of the router. */
export function createWriter(router: Router): Writer {
  const written: Written = new WeakMap()
  /** Where the last write was going, if another navigation overtook it. */
  let overtaken: string | undefined

  async function write(query: string, navigation: Navigation): Promise<Outcome | void> {
    const from = router.currentRoute.value
    if (from === START_LOCATION) return 'blocked'

    const fullPath = withQuery(from.fullPath, query)
    const location = {
      // Giving the path keeps an alias and its spelling, but leads to the first route that has that path. If that is
      // another route, leave the path out, and the router stays on the current one.
      ...(router.resolve(from.path).name === from.name && { path: from.path }),
      query: (router.options.parseQuery ?? parseQuery)(query),
      hash: from.hash,
      state: entryState(router),
      replace: navigation.history === 'replace',
      // The router's test for a duplicate goes by its own reading of the query.
      force: true,
    }
    const printed = router.resolve(location).fullPath
    let sentBack = false
    const stopSpelling = keepSpelling(router, printed, fullPath)
    const stopClaiming = router.beforeEach((to) => {
      if (![printed, fullPath].includes((to.redirectedFrom ?? to).fullPath)) return
      written.set(to, navigation)
      // A redirect inherits `force`, so one to where the router is would add an entry.
      sentBack = !!to.redirectedFrom && to.fullPath === router.resolve({ ...location, query: from.query }).fullPath
      return !sentBack
    })

    written.set(location, navigation)
    const failure = await router.push(location).finally(() => {
      stopSpelling()
      stopClaiming()
    })
    // If the same write is overtaken twice in a row, a guard is answering it with a navigation, so it counts as
    // refused.
    const refused = isNavigationFailure(failure, NavigationFailureType.aborted) || overtaken === fullPath
    overtaken = failure && !refused ? fullPath : undefined
    if (!failure || sentBack) return 'written'
    if (refused) return 'blocked'
  }

  return { write, written }
}

function entryState({ options: { history } }: Router): HistoryState {
  // A web history's copy misses what the app has put in the entry with `replaceState`.
  const state: HistoryState | null = 'position' in history.state ? window.history.state : history.state
  return Object.fromEntries(Object.entries(state ?? {}).filter(([key]) => !ROUTER_STATE.includes(key)))
}
