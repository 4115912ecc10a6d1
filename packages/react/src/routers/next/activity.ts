import { onUnload } from '../unload.ts'

/** Someone else's navigation, with the entry that it started from. */
export interface Started {
  readonly href: string
  readonly entry: unknown
}

/** What Next is loading, as far as we have been told. */
export interface Loading {
  /** Whether it is rendering a write of ours. */
  readonly own: boolean
  /** Whether it may be loading for someone else. */
  readonly others: boolean
  readonly started?: Started | undefined
}

export interface Activity {
  readonly loading: () => Loading
  /** Whether one of Next's transitions may be suspended. */
  readonly isSuspended: () => boolean
  /** Says that a load begins in this tick. */
  readonly begin: (load: Partial<Loading>) => void
  /** Says that a server action has been sent. */
  readonly send: (redirects: Promise<boolean>) => void
  /** Says that Back or Forward has left our own load behind. */
  readonly disown: () => void
  /** Says what React has committed: the number of our last transition, and a value that is new when Next's route is. */
  readonly commit: (transition: number, route: unknown) => void
  /** Forgets what is loading, and returns it. */
  readonly reset: () => Loading
}

interface ActivityOptions {
  /** Starts a transition, whose number comes back through `commit`. */
  readonly transit: (transition: number) => void
  /** Next has committed all that it was loading. */
  readonly onRest: (ended: Loading) => void
  /** Next has left it to the browser, as it does whatever is not one of its pages. */
  readonly onAbandon: (ended: Loading) => void
}

const NOTHING: Loading = { own: false, others: false }

/** Follows Next's loads to their end. React commits a transition that begins in a load's tick together with that load. */
export function trackActivity({ transit, onRest, onAbandon }: ActivityOptions): Activity {
  let loading = NOTHING
  let begun = 0
  let committed = 0
  let shownRoute: unknown
  /** We hear of these a tick too late. Each lasts until it has answered, or if it redirects, until Next commits. */
  const actions = new Set<unknown>()
  let stopUnload: (() => void) | undefined

  function begin(load: Partial<Loading>): void {
    loading = { ...loading, ...load }
    transit(++begun)
    stopUnload ??= onUnload(() => onAbandon(reset()))
  }

  function reset(): Loading {
    const ended = loading
    loading = NOTHING
    actions.clear()
    stopUnload?.()
    stopUnload = undefined
    return ended
  }

  return {
    loading: () => loading,
    isSuspended: () => committed !== begun || actions.size > 0,
    begin,
    async send(redirects) {
      actions.add(redirects)
      if (!(await redirects) && actions.delete(redirects)) transit(++begun)
    },
    disown() {
      loading = { ...loading, own: false }
    },
    commit(transition, route) {
      committed = transition
      if (route !== shownRoute) actions.clear()
      shownRoute = route
      if (stopUnload && committed === begun && actions.size === 0) onRest(reset())
    },
    reset,
  }
}
