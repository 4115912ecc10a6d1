import { settle } from './results.ts'
import type { Draft } from './state.ts'

/** Code that awaits an update should find the new page, so a result waits while the router is `rendering`. */
export function resolveRendered(state: Draft): void {
  state.awaitingRender = state.awaitingRender.filter(({ resolvers, result, deadline }) => {
    const waits = state.address.rendering && !state.disposed && state.now < deadline
    if (!waits) settle(state, resolvers, result)
    return waits
  })
}
