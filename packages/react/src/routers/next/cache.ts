import { nextVersion } from './versions.ts'

/** Knows when Next may hold one query's content as another's. Only a refresh clears that. */
export interface CacheGuard {
  readonly noteWrite: (from: string, to: string, throughServer: boolean) => void
  /** Says that Back or Forward has come to an entry that the server has yet to render. */
  readonly noteReturn: () => void
  /** Whether no refresh has followed that yet. */
  readonly isMisfiled: () => boolean
  /** Whether Back and Forward on this page may keep the wrong content. */
  readonly isConfused: () => boolean
  /** Whether the navigation that starts now has to refresh too. */
  readonly needsRefresh: () => boolean
}

export function guardCache(): CacheGuard {
  /** Shallow writes hide which query Next rendered last, so a page that has had a confusing one stays here. */
  const confusedPaths = new Set<string>()
  const servedPaths = new Set<string>()
  let misfiled = false

  return {
    noteWrite(from, to, throughServer) {
      if (confusesNext(from) || confusesNext(to)) confusedPaths.add(location.pathname)
      if (throughServer) servedPaths.add(location.pathname)
    },
    noteReturn() {
      // If Next lacks the content that the entry names, it fetches the entry's URL and files the answer as that.
      misfiled = true
    },
    isMisfiled: () => misfiled,
    isConfused: () => confusedPaths.has(location.pathname) && servedPaths.has(location.pathname),
    needsRefresh() {
      const needed = misfiled || confusedPaths.has(location.pathname) || revivesContent()
      misfiled = false
      return needed
    },
  }
}

/**
 * Whether a navigation to the address bar's URL may end at an earlier query. 16.2 files a static page under its bare
 * path, with the query that it came with: https://github.com/vercel/next.js/issues/91658
 */
export function revivesQuery(): boolean {
  // The query that the server saw. For a static page, it saw none.
  const rendered: unknown = history.state?.__PRIVATE_NEXTJS_INTERNALS_TREE?.renderedSearch
  return location.search === '' && rendered === '' && nextVersion().startsWith('16.2.')
}

/** Whether it may show the document's first content. 14.2.0 to 14.2.4 file that under its bare path, whatever its query. */
function revivesContent(): boolean {
  return location.search === '' && /^14\.2\.[0-4]$/.test(nextVersion())
}

/**
 * Whether Next may take this query for another. 16.2 knows a page by the last value of each name, so it keeps the
 * content of `c=red&c=blue` for `c=blue`: https://github.com/vercel/next.js/issues/92152
 */
function confusesNext(query: string): boolean {
  const names = [...new URLSearchParams(query).keys()]
  return nextVersion().startsWith('16.2.') && new Set(names).size < names.length
}
