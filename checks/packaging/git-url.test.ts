import { pathToFileURL } from 'node:url'
import { expect, it } from 'vitest'
import { ROOT } from '../packages.ts'
import { run, scratchFolder } from './shell.ts'

const repository = `git+${pathToFileURL(ROOT)}`

const project = scratchFolder({
  'package.json': '{ "private": true }',
  'pnpm-workspace.yaml': `allowBuilds:\n  '@querent/core@${repository}': true\n  '@querent/react@${repository}': true\n`,
})

it('installs the last commit from a git URL', async () => {
  await run(project, 'pnpm', 'add', 'react@19', `${repository}#path:packages/core`, `${repository}#path:packages/react`)
  const script = "`${require('@querent/core').from({ a: [1, 2] })} ${typeof require('@querent/react').useSearchParams}`"
  expect(await run(project, 'node', '-p', script)).toBe('a=1&a=2 function')
})
