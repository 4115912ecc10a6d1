import { plainTargets } from '../../harness/plain-targets.ts'

export default plainTargets('vue', 4102)
