'use client'

import { startTransition, useDeferredValue, useEffect, useInsertionEffect, useState } from 'react'

/** Lets a provider wait for React, which hears of a router's moves in transitions. */
export interface CatchUp<Location> {
  /**
   * Resolves once React has rendered all that the router has told it so far, or once it is clear that React is holding
   * that back. `onCommit` is called when all of it is on screen, however late.
   */
  readonly wait: (onCommit?: () => void) => Promise<void>
  /** A location that React has rendered and not committed, as when its page suspends. */
  readonly draft: () => Location | undefined
}

// React holds transitions back until an async action or a test's `act` ends, and either may be awaiting the write.
// Patience is counted in turns of the event loop, so that a stalled thread does not use it up.
const PATIENCE = 20
const TURN = 5

/**
 * A transition that starts later does not always commit later: from 19.3 React renders each on its own. But a deferred
 * value comes after every transition that can commit. So a round is a transition, an urgent update and its deferral.
 */
export function useCatchUp<Location>(location: Location): CatchUp<Location> {
  const [asked, setAsked] = useState(0)
  const [seen, setSeen] = useState(0)
  const finished = useDeferredValue(seen)
  const [rounds] = useState(() => createRounds(location, (round) => startTransition(() => setAsked(round))))

  rounds.render(location)
  useInsertionEffect(() => rounds.commit(location), [rounds, location])
  useEffect(() => {
    rounds.doubtDraft()
    // oxlint-disable-next-line react/set-state-in-effect
    setSeen(asked)
  }, [rounds, asked])
  useInsertionEffect(() => rounds.finish(finished), [rounds, finished])
  return rounds
}

interface Waiter {
  readonly round: number
  readonly resolve: () => void
  readonly onCommit: (() => void) | undefined
}

function createRounds<Location>(committed: Location, start: (round: number) => void) {
  let latest = 0
  let waiters: Waiter[] = []
  let draft: Location | undefined
  let confirmed = false

  return {
    draft: () => draft,
    wait: (onCommit?: () => void) =>
      new Promise<void>((resolve) => {
        let timer: ReturnType<typeof setTimeout>
        const count = (turns: number): void => {
          if (turns === PATIENCE) resolve()
          else timer = setTimeout(count, TURN, turns + 1)
        }
        count(0)
        waiters.push({ round: ++latest, resolve: () => resolve(clearTimeout(timer)), onCommit })
        start(latest)
      }),
    render(location: Location): void {
      if (location === committed) return
      draft = location
      confirmed = true
    },
    commit(location: Location): void {
      committed = location
      draft = undefined
    },
    /** An urgent update makes React try suspended transitions again, so a draft that still stands is rendered anew. */
    doubtDraft(): void {
      confirmed = false
    },
    finish(round: number): void {
      if (!confirmed) draft = undefined
      const due = waiters.filter((waiter) => waiter.round <= round)
      for (const waiter of due) waiter.resolve()
      if (draft) {
        // Nothing tells of a draft that the user abandons with Back.
        if (due.some((waiter) => waiter.onCommit)) setTimeout(() => start(++latest), PATIENCE * TURN)
      } else {
        waiters = waiters.filter((waiter) => waiter.round > round)
        for (const waiter of due) waiter.onCommit?.()
      }
    },
  }
}
