/**
 * Whether Next may take this query for another. 16.2 knows a page by the last value of each name, so it keeps the
 * content of `c=red&c=blue` for `c=blue`: https://github.com/vercel/next.js/issues/92152
 */
export function confusesNext(query: string): boolean {
  const names = [...new URLSearchParams(query).keys()]
  const { next } = window as { next?: { version?: string } }
  return !!next?.version?.startsWith('16.2.') && new Set(names).size < names.length
}
