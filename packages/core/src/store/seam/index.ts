// The seam between a store and its extensions, which import nothing else of the store's. The store imports nothing from
// here, so an app without extensions bundles none of it.
export { only, optionsAskedBy } from './additions.ts'
export { withArrivals } from './arrivals.ts'
export { withChanges } from './changes.ts'
export { defineExtension } from './define-extension.ts'
export { withLinksInPlace } from './links-in-place.ts'
export { planLink } from './links.ts'
export { withNarration } from './narration.ts'
export type { Addition, Arrival, Hooks, NameTest, PlannedLink } from './types.ts'
