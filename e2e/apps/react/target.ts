import { plainTargets } from '../../harness/plain-targets.ts'
import type { Target } from '../../harness/target.ts'

const [path, hash] = plainTargets('react', 4100)
const browsers = ['chromium', 'firefox', 'webkit'] as const

export default [
  { ...path, browsers, floodsAll: true },
  { ...hash, browsers },
] satisfies Target[]
