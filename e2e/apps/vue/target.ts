import { plainTargets } from '../../harness/plain-targets.ts'

// These adapters are the same code in both frameworks, so React's targets take the flood and the other browsers.
// Vue's own part runs in those browsers on Vue Router.
export default plainTargets('vue', 4102).map((target) => ({ ...target, variant: true }))
