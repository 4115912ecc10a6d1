import type { RouterState } from 'react-router'

/**
 * Follows the answers and errors of actions, which the router shows until the next navigation. Holding a write back
 * would not do here: nothing says when the user has read them, so the address would never get the update.
 */
export interface ActionResults {
  /** How many there have been. */
  count(): number
  /** Counts any action that has answered or failed in this state. Call it for a state that no write has caused. */
  see(state: RouterState): void
  /**
   * Call it for a state that a write has caused. If the write is `late` (its update is older than the action's result),
   * this puts back the result that the navigation cleared.
   */
  seeWritten(state: RouterState, late: boolean | undefined): void
}

export function trackActionResults(first: RouterState): ActionResults {
  let before = first
  // Early versions change the map of fetchers in place.
  let submitting = submissions(first)
  let count = 0
  /**
   * The errors that the last action has caused. A loader's errors are not kept, since a write may be what fixes them.
   */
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
      // No option of `navigate` keeps an action's data and errors, so change the state in place. React renders this
      // same object, after the router has told its subscribers.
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
