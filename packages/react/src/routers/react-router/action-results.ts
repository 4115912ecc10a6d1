import type { RouterState } from 'react-router'

/**
 * Follows the answers and errors of actions, which the router shows until the next navigation. Holding a write back
 * would not do here: nothing says when the user has read them, so the address would never get the update.
 */
export interface ActionResults {
  /** How many there have been. */
  count(): number
  /** Takes in a new state that is not a write's doing. */
  see(state: RouterState): void
  /** Takes in a new state that a write has caused. A `late` write, of an update older than the result, keeps that. */
  seeWritten(state: RouterState, late: boolean | undefined): void
}

export function trackActionResults(first: RouterState): ActionResults {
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
      if (hasAnswered || hasFailed) count++
      before = state
    },
    seeWritten(state, late) {
      submitting = submissions(state)
      // No option keeps these. React renders this very object, after the router has told its subscribers of it.
      if (late && state.location !== before.location && state.location.pathname === before.location.pathname) {
        state.actionData ??= before.actionData
        if (before.errors === actionErrors) state.errors ??= actionErrors
      }
      before = state
    },
  }
}

/** The forms and fetchers that wait for their action. */
function submissions({ navigation, fetchers }: RouterState): object[] {
  return [navigation, ...fetchers.values()].filter(({ state }) => state === 'submitting')
}
