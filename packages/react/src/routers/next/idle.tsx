'use client'

import { Activity, memo, startTransition, useDeferredValue, useInsertionEffect, useState, type FC } from 'react'

/**
 * The app router does not say when it is navigating, but each navigation is a transition, and React renders a hidden
 * `<Activity>` only when no transition is left. So a hidden render shows that the router is at rest.
 */
export interface IdleWatch {
  /**
   * Resolves when React is idle, or when it proves to be holding all transitions back. It does that until an async
   * action ends, and the action may be awaiting the write.
   */
  readonly wait: () => Promise<void>
  /** Whether the last wait ended with React idle. */
  readonly isIdle: () => boolean
  /** Whether the app has handled a click on a link to another path, and React has not been idle since. */
  readonly isFollowingLink: () => boolean
  /** For the sensor: `ask` is called with the number of each round. Returns the function that disconnects it. */
  readonly connect: (ask: (round: number) => void) => () => void
  /** For the sensor: the answer to a round. */
  readonly report: (round: number, state: 'idle' | 'held') => void
}

const FIRST_REPEAT = 250

export function createIdleWatch(): IdleWatch {
  let ask: ((round: number) => void) | undefined
  let round = 0
  let idle = true
  let linkClick: Event | undefined
  let timer: ReturnType<typeof setTimeout> | undefined
  const waiters: (() => void)[] = []

  /**
   * A round has a task of its own, or it would be one transition with a navigation from the same event. It is repeated,
   * since an action can start after the round has found none.
   */
  function schedule(delay: number): void {
    timer = setTimeout(() => {
      ask?.(++round)
      schedule(delay * 2 || FIRST_REPEAT)
    }, delay)
  }

  function wait(): Promise<void> {
    if (!ask) return Promise.resolve()
    clearTimeout(timer)
    round++
    schedule(0)
    return new Promise((resolve) => waiters.push(resolve))
  }

  function release(): void {
    clearTimeout(timer)
    for (const resolve of waiters.splice(0)) resolve()
  }

  function noticeLink(event: Event): void {
    const link = event.composedPath().find((target) => target instanceof HTMLAnchorElement)
    if (!link || link.pathname === location.pathname) return
    linkClick = event
    void wait()
  }

  return {
    wait,
    isIdle: () => idle,
    isFollowingLink: () => !!linkClick?.defaultPrevented,
    connect(next) {
      ask = next
      addEventListener('click', noticeLink, true)
      return () => {
        ask = undefined
        removeEventListener('click', noticeLink, true)
        release()
      }
    },
    report(answered, state) {
      if (answered !== round) return
      idle = state === 'idle'
      if (idle) linkClick = undefined
      release()
    },
  }
}

/** Answers a watch's rounds, and renders no element. With `memo`, no navigation brings its deferred value forward. */
export const IdleSensor: FC<{ readonly watch: IdleWatch }> = /* @__PURE__ */ memo(function IdleSensor({ watch }) {
  const [round, setRound] = useState(0)
  const [echo, setEcho] = useState(0)
  const deferred = useDeferredValue(round)

  useInsertionEffect(
    () =>
      watch.connect((next) => {
        setRound(next)
        startTransition(() => setEcho(next))
      }),
    [watch],
  )
  // A deferred value comes after every transition that can commit.
  useInsertionEffect(() => {
    if (echo < deferred) watch.report(deferred, 'held')
  }, [watch, echo, deferred])

  if (round === 0) return null
  return (
    <Activity mode="hidden">
      <Hidden watch={watch} round={round} />
    </Activity>
  )
})

function Hidden({ watch, round }: { readonly watch: IdleWatch; readonly round: number }): null {
  // The only kind of effect that runs in a hidden tree.
  useInsertionEffect(() => watch.report(round, 'idle'), [watch, round])
  return null
}
