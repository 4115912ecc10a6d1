import { fromUrl, merge, toggle, type Update } from '@querent/core'
import type { WriteOptions, WriteResult } from '@querent/core/store'
import { Gate } from './gate.ts'

/** What an app tells the suite about its router. Routes are without the base. */
export interface RouterHandle {
  /**
   * Goes to a route, which may have a query and a fragment, in the router's own way. `state` is the entry's state.
   * Returns the router's promise, if it gives one.
   */
  readonly navigate: (to: string, state: { from: string }, replace?: boolean) => unknown
  /** Reads `from` in the current entry's state. */
  readonly from: () => unknown
  /** The parameter `page`, as the router's own hook gives it. */
  readonly page?: unknown
  /** For memory routers: the current route, and what Back and Forward do. */
  readonly url?: string | undefined
  readonly go?: ((delta: number) => unknown) | undefined
}

export interface PageHandle {
  readonly element: HTMLElement
  readonly update: (update: Update, options?: WriteOptions) => Promise<WriteResult>
}

/** Ways to keep React busy. Each goes on until the document is gone. */
export type Work = 'a stream of transitions' | 'a suspended transition' | 'an action'

/** Where an app and the tests meet. In a browser it is `window.probe`. */
export class Probe {
  readonly gate = new Gate()
  router: RouterHandle | undefined
  /** The page that was shown last. */
  page: PageHandle | undefined
  startWork: ((work: Work) => void) | undefined

  /** Every committed render. */
  renders: { component: string; text: string }[] = []
  /** The status of each write that is over. */
  readonly statuses: string[] = []
  /** How many writes are not over. */
  writing = 0
  /** How often the lazy component's update has run. */
  increments = 0
  /** How often a guard has refused. */
  refusals = 0
  /** When each `pushState` and `replaceState` was called. */
  readonly historyCalls: number[] = []

  /** The value of `page` that guards refuse. */
  refusedPage: string | undefined
  /** The debounce of the input named "Debounced". */
  debounce = 0
  /** The page whose clean-up clears `cat`. None at first, since StrictMode runs clean-ups while mounting. */
  clearsOnLeave: string | undefined

  /** Whether a guard or blocker has to refuse this URL or query. */
  refuses(url: string): boolean {
    const refused = fromUrl(url).get('page') === this.refusedPage
    if (refused) this.refusals++
    return refused
  }

  isReady(): boolean {
    return !!this.router && this.page?.element.dataset['ready'] === 'true'
  }

  navigate(to: string, replace = false): unknown {
    return this.router!.navigate(to, { from: '/list' }, replace)
  }

  async track(write: Promise<WriteResult>): Promise<string> {
    this.writing++
    const { status } = await write
    this.writing--
    this.statuses.push(status)
    return status
  }

  set(
    values: Record<string, string | number | string[] | null>,
    options?: WriteOptions,
    page = this.page!,
  ): Promise<string> {
    return this.track(page.update(merge(values), options))
  }

  toggle(name: string, value: string, options?: WriteOptions): Promise<string> {
    return this.track(this.page!.update(toggle(name, value), options))
  }
}

export const probe = new Probe()

if (typeof window !== 'undefined') {
  Object.assign(window, { probe })
  // On the prototype, so that it lies below the patches that routers put on `history` itself.
  for (const method of ['pushState', 'replaceState'] as const) {
    const native = History.prototype[method]
    History.prototype[method] = function (...args) {
      probe.historyCalls.push(performance.now())
      native.apply(this, args)
    }
  }
}
