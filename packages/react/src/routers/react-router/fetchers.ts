import type { Fetcher, RouterState } from 'react-router'

/** Whether a form or a fetcher sends data to an action, or reloads the page's data after that. */
export function mutates({ formMethod }: Pick<Fetcher, 'formMethod'>): boolean {
  return formMethod !== undefined && formMethod.toUpperCase() !== 'GET'
}

/**
 * The fetchers that are under way. The router drops a fetcher's redirect if a navigation has started since, and a
 * shallow write would take the place of the reload that follows an action.
 */
export function activeFetchers(state: RouterState | undefined): Fetcher[] {
  return [...(state?.fetchers.values() ?? [])].filter((fetcher) => fetcher.state !== 'idle')
}
