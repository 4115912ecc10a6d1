/** The pages to link to: the first, the last, and the current one with its neighbours. */
export function nearbyPages(current: number, count: number): { page: number; afterGap: boolean }[] {
  const middle = Math.max(2, Math.min(current, count - 1))
  const pages = [...new Set([1, middle - 1, middle, middle + 1, count])].filter((page) => page <= count)
  return pages.map((page) => ({ page, afterGap: page > 1 && !pages.includes(page - 1) }))
}
