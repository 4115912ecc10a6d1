import { plainTargets } from '../../harness/plain-targets.ts'

export default plainTargets('react', 4100, ['chromium', 'firefox', 'webkit'])
