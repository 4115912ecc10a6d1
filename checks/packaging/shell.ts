import { execFile } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { afterAll } from 'vitest'

// What pnpm and Vitest tell their children would make a project outside the checkout behave as one inside it.
const inherited = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(NODE_PATH|NODE_ENV|npm_package_|pnpm_config_)/i.test(name)),
)

/** Runs a command and returns what it printed. If it fails, the error holds that output. */
export function run(cwd: string, command: string, ...args: string[]): Promise<string> {
  return runWith(inherited, cwd, command, ...args)
}

/** The same, with these variables and no others. */
export function runWith(env: NodeJS.ProcessEnv, cwd: string, command: string, ...args: string[]): Promise<string> {
  return new Promise((resolve, reject) => {
    execFile(command, args, { cwd, env }, (error, stdout) => {
      if (error) reject(new Error(`${error.message}\n${stdout}`))
      else resolve(stdout.trim())
    })
  })
}

/** The files of a project whose npm does no work that the checks have no use for. None of it changes what is resolved. */
export const NPM_PROJECT: Record<string, string> = {
  'package.json': '{ "private": true }',
  '.npmrc': 'audit=false\nfund=false\nprefer-offline=true\nlegacy-peer-deps=false\nforce=false\n',
}

/** A folder outside the checkout with these files, removed after the tests. */
export function scratchFolder(files: Record<string, string> = {}): string {
  const folder = mkdtempSync(join(tmpdir(), 'querent-'))
  afterAll(() => rmSync(folder, { recursive: true, force: true }))
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), text)
  }
  return folder
}
