import type { RouterState } from 'react-router'

/** Follows what the router shows until the next navigation: an action's answer or error, and a blocker's question. */
export interface Notices {
  /** How many there have been. */
  count(): number
  /** Takes in a new state that is not a write's doing. */
  see(state: RouterState): void
  /** Takes in a new state that a write has caused. A `late` one leaves the notices as they were. */
  seeWritten(state: RouterState, late: boolean): void
}

export function trackNotices(first: RouterState): Notices {
  let before = first
  // Early versions change the map of fetchers in place.
  let submitting = submissions(first)
  let count = 0
  /** The errors that the last action has caused. A loader's are left for a write to mend. */
  let actionErrors: RouterState['errors'] = null

  return {
    count: () => count,
    see(state) {
      const earlier = submitting
      submitting = submissions(state)
      const hasAnswered = earlier.some((submission) => !submitting.includes(submission))
      const hasFailed = !!state.errors && !before.errors && (hasAnswered || before.navigation.formMethod !== undefined)
      if (hasFailed) actionErrors = state.errors
      if (hasAnswered || hasFailed || (asks(state) && state.blockers !== before.blockers)) count++
      before = state
    },
    seeWritten(state, late) {
      submitting = submissions(state)
      // No option keeps these. React renders this very object, after the router has told its subscribers of it.
      if (late && state.location.pathname === before.location.pathname) {
        const hasArrived = state.location !== before.location
        if (hasArrived) state.actionData ??= before.actionData
        if (hasArrived && before.errors === actionErrors) state.errors ??= actionErrors
        if (asks(before) && (hasArrived || asks(state))) state.blockers = before.blockers
      }
      before = state
    },
  }
}

/** The forms and fetchers that wait for their action. */
function submissions({ navigation, fetchers }: RouterState): object[] {
  return [navigation, ...fetchers.values()].filter(({ state }) => state === 'submitting')
}

/** Whether a blocker waits for the user's answer. Blockers came with 6.7. */
function asks({ blockers }: Partial<RouterState>): boolean {
  return [...(blockers?.values() ?? [])].some(({ state }) => state === 'blocked')
}
