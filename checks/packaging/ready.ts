// Stops a release that would publish something other than a commit whose changelog is complete.
import { execFileSync } from 'node:child_process'
import { globSync } from 'node:fs'
import { ROOT } from '../packages.ts'

function stop(message: string): never {
  console.error(`release: ${message}`)
  process.exit(1)
}

const pending = globSync('.changeset/*.md', { cwd: ROOT })
if (pending.length > 0) stop(`expected no pending changeset, got ${pending.length}. Run "changeset version" first.`)

const changed = execFileSync('git', ['status', '--porcelain'], { cwd: ROOT, encoding: 'utf8' })
if (changed !== '') stop(`expected every change to be committed, got\n${changed}`)
