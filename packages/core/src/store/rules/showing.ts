import { settle } from './results.ts'
import type { State } from './state.ts'

/** Code that awaits an update finds the page as the router left it: a result waits while the router is `rendering`. */
export function answerShown(state: State): State {
  const { unshown, address, disposed, now } = state
  if (unshown.length === 0) return state
  const waiting = unshown.filter(({ deadline }) => address.rendering && !disposed && now < deadline)
  return unshown
    .filter((answer) => !waiting.includes(answer))
    .reduce<State>((next, { tickets, result }) => settle(next, tickets, result), { ...state, unshown: waiting })
}
