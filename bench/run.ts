import { execFileSync } from 'node:child_process'
import { cpus } from 'node:os'

const PARTS = [
  'size',
  'renders/chromium',
  'felt/chromium',
  'speed/node',
  'speed/long',
  'speed/schema',
  'speed/typed-write',
  'speed/chromium',
  'store',
  'memory',
  'growth',
  'types',
]

console.log(`${cpus().length} × ${cpus()[0]?.model}`)
// A process each, so that what the engine learned in one part cannot help or harm another.
for (const part of PARTS.filter((name) => name.includes(process.argv[2] ?? ''))) {
  execFileSync(process.execPath, ['--expose-gc', `${import.meta.dirname}/${part}.ts`], { stdio: 'inherit' })
}
