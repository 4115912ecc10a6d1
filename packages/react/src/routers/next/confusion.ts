// Next 16.2 knows a page by the last value of each name, so it keeps the content of `c=red&c=blue` for `c=blue`:
// https://github.com/vercel/next.js/issues/92152. A refresh mends that, and on other versions only costs a request.

/** A URL that a write has left or led to. */
export interface Visit {
  /** What Next may know it by. */
  readonly key: string
  readonly query: string
  /** Whether that write went through the server. */
  readonly served: boolean
}

export function visitOf(path: string, query: string, served = false): Visit {
  const params = new URLSearchParams(query)
  return { key: path + JSON.stringify(Object.fromEntries(params)), query: params.toString(), served }
}

/** Whether Next may show another query's content for this one. If only shallow writes led here, no content is due. */
export function isConfusable(visits: readonly Visit[], { key, query }: Visit): boolean {
  const alike = visits.filter((visit) => visit.key === key)
  return alike.some((visit) => visit.served) && alike.some((visit) => visit.query !== query)
}
