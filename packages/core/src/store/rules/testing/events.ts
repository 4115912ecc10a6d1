// Drives `step` by hand, for what the laws cannot see: how much the state holds, and which effects are left out.
import { DEFAULT_OPTIONS } from '../../options.ts'
import { step } from '../step.ts'
import { createWorld } from './world.ts'

export const start = () => createWorld().state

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
