// Stages one app in a directory of its own, and adapts its configuration to Next.js 14 or 15: `node stage.ts APP`.
import { mkdirSync, renameSync, writeFileSync } from 'node:fs'

const app = process.argv[2]!
const tracing = process.env['TARGET']?.endsWith('-14') ? 'outputFileTracing: false, ' : ''

mkdirSync(`dist/${app}`, { recursive: true })
process.chdir(`dist/${app}`)
await import('../../harness/stage.ts')
process.chdir(`dist/apps/${app}`)

writeFileSync('tsconfig.json', '{ "compilerOptions": { "moduleResolution": "bundler" } }')
// Without `externalDir`, it compiles no TypeScript outside the app's directory. Tracing only serves deployment,
// and only 14 can do without it.
renameSync('next.config.js', 'base.config.js')
writeFileSync(
  'next.config.js',
  `import base from './base.config.js'
export default { ...base, ${tracing}experimental: { externalDir: true } }`,
)
