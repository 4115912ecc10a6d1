// Drives `step` by hand, for what the laws cannot see: how much the state holds, and which effects are left out.
import { set } from '../../../params/index.ts'
import { DEFAULT_OPTIONS } from '../../options.ts'
import { initialState } from '../state.ts'
import { step } from '../step.ts'

const SETTINGS = { readable: undefined, maxLength: 65_536, callsPerWrite: 1, lag: 0, canGoBack: true }

export const start = () => initialState({ path: '/p', query: '' }, SETTINGS, 0)

/** The state after an update. Its `effects` are those of this step. */
export function update(state, change, { tick, now = 0, ...options } = {}) {
  const value = change(state.value)
  return step(
    state,
    { type: 'updated', value, tick, options: { ...DEFAULT_OPTIONS, ...options }, resolvers: [() => {}] },
    now,
  )[0]
}

export function see(state, parts) {
  return step(state, { type: 'address seen', address: { ...state.address, ...parts } }, 0)[0]
}

/** The state after so many updates in one tick. */
export function flood(count, state = start()) {
  return Array.from({ length: count }, (_, n) => set('n', n)).reduce((last, change) => update(last, change), state)
}
