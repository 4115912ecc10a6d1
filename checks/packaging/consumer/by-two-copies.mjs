import { createRequire } from 'node:module'
import exercise from './exercise.cjs'

const esm = (specifier) => import(specifier)
const cjs = createRequire(import.meta.url)
const copy = createRequire(new URL('copy/', import.meta.url))
if (copy('@querent/react') === cjs('@querent/react')) throw new Error('Expected a second copy of the packages')

for (const [hooks, provider] of [
  [esm, cjs],
  [cjs, esm],
  [cjs, copy],
  [copy, esm],
])
  console.log(await exercise(hooks, provider))
