// Next has no event for a server action. It can be seen only as a `fetch` with the header `next-action`.
import { listenFirst } from './navigations.ts'

/** Gets a promise of whether the action redirects. Next gets the response once the listener's own promise resolves. */
type Listener = (redirects: Promise<boolean>) => Promise<void>

const listeners = new Set<Listener>()
let wrapper: typeof fetch | undefined

/** Tells of each server action that is sent, until `signal` aborts. */
export function watchServerActions(listener: Listener, signal: AbortSignal): void {
  listeners.add(listener)
  signal.onabort = () => listeners.delete(listener)
  wrapFetch()
  // Code that has wrapped `fetch` since, such as MSW, may pass an action on too late for us to hold a write back.
  listenFirst(['click', 'submit'], wrapFetch, signal)
}

function wrapFetch(): void {
  const { fetch } = window
  if (fetch === wrapper) return
  window.fetch = wrapper = (...request) => {
    const response = fetch(...request)
    if (!isAction(...request)) return response
    const redirects = response.then(
      ({ headers }) => headers.has('x-action-redirect'),
      () => false,
    )
    return Promise.all([...listeners].map((listener) => listener(redirects))).then(() => response)
  }
}

function isAction(input: RequestInfo | URL, init?: RequestInit): boolean {
  try {
    return new Headers(init?.headers ?? (input as Request).headers).has('next-action')
  } catch {
    // `fetch` itself reports headers that are invalid.
    return false
  }
}
