import { plainTargets } from '../../harness/plain-targets.ts'

// `hashHistory` is the same code in both frameworks, so the slower browsers run it with React alone.
export default plainTargets('vue', 4102, ['chromium'])
