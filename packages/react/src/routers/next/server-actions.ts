/**
 * Tells of each server action that is sent, with a promise of whether it redirects. Next shows a running action to
 * nothing but `fetch`. Returns the function that stops it.
 */
export function watchServerActions(onSend: (redirects: Promise<boolean>) => void): () => void {
  const { fetch } = window
  let watching = true

  const watch: typeof fetch = (...request) => {
    const response = fetch(...request)
    if (watching && isAction(request[1])) onSend(response.then(isRedirect, () => false))
    return response
  }

  window.fetch = watch
  return () => {
    watching = false
    // Other code may have wrapped it in turn.
    if (window.fetch === watch) window.fetch = fetch
  }
}

function isAction(request: RequestInit | undefined): boolean {
  return Object.keys(request?.headers ?? {}).some((name) => name.toLowerCase() === 'next-action')
}

function isRedirect({ headers }: Response): boolean {
  return headers.has('x-action-redirect')
}
