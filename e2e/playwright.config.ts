import { defineConfig, type Project } from '@playwright/test'
import { readdirSync } from 'node:fs'
import { chromium, firefox } from './harness/browsers.ts'
import { findTargets } from './harness/discover.ts'
import type { SuiteOptions } from './harness/fixtures.ts'
import { addressOf, HOST, type Browser, type Target } from './harness/target.ts'

const setting = (name: string): string[] => (process.env[name] ?? '').split(',').filter(Boolean)

const names = setting('TARGETS')
const targets = await findTargets(names)
const outputDir = `test-results/${names.join('+') || 'all'}`

/** A file that is named after a router runs on the targets whose names start with its own. */
const ROUTER_SPECS = readdirSync(new URL('suite', import.meta.url))
  .filter((file) => /^(next|nuxt|react-router|remix|tanstack|vue-router)/.test(file))
  .map((file) => file.replace('.spec.ts', ''))

function project(target: Target, browser: Browser): Project<object, SuiteOptions> {
  const use = { target, ...{ chromium, firefox, webkit: { browserName: 'webkit' as const } }[browser] }
  const othersSpecs = ROUTER_SPECS.filter((name) => !target.name.startsWith(name)).map((name) => `${name}.spec.ts`)
  const files =
    browser === 'webkit'
      ? { testMatch: 'webkit.spec.ts' }
      : { testIgnore: ['webkit.spec.ts', ...(target.routerless ? [] : ['no-router.spec.ts']), ...othersSpecs] }
  // Each worker starts a browser for each project that it takes part in.
  return { name: `${target.name}:${browser}`, use, ...files, ...(names.length === 0 && { workers: 1 }) }
}

export default defineConfig<object, SuiteOptions>({
  testDir: 'suite',
  outputDir,
  forbidOnly: !!process.env['CI'],
  retries: 0,
  // More workers than cores, because the flood mostly waits.
  workers: names.length > 0 ? 1 : 4,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  // The table goes first, so that the end of a log names the tests that failed.
  reporter: [['./harness/table-reporter.ts', { file: `${outputDir}/table.md` }], ['dot']],
  projects: targets.flatMap((target) => (target.browsers ?? ['chromium']).map((browser) => project(target, browser))),
  webServer: targets.map((target) => ({
    name: target.name,
    command: `${target.build} && ${target.start}`,
    cwd: target.directory,
    url: addressOf(target, '/list'),
    timeout: 600_000,
    env: {
      TARGET: target.name,
      HOST,
      PORT: String(target.port),
      NEXT_TELEMETRY_DISABLED: '1',
      NUXT_TELEMETRY_DISABLED: '1',
    },
  })),
})
