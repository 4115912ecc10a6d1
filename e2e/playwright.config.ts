import { defineConfig, type Project } from '@playwright/test'
import { readdirSync } from 'node:fs'
import { chromium, firefox } from './harness/browsers.ts'
import { CHOSEN, findTargets } from './harness/discover.ts'
import type { SuiteOptions } from './harness/fixtures.ts'
import type { Browser, Target } from './harness/target.ts'

const targets = await findTargets(CHOSEN)
const outputDir = `test-results/${CHOSEN.join('+') || 'all'}`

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
  return { name: `${target.name}:${browser}`, use, ...files, ...(CHOSEN.length === 0 && { workers: 1 }) }
}

export default defineConfig<object, SuiteOptions>({
  testDir: 'suite',
  outputDir,
  forbidOnly: !!process.env['CI'],
  retries: 0,
  // More workers than cores, because the flood mostly waits.
  workers: CHOSEN.length > 0 ? 1 : 4,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  // The table goes first, so that the end of a log names the tests that failed.
  reporter: [['./harness/table-reporter.ts', { file: `${outputDir}/table.md` }], ['dot']],
  projects: targets.flatMap((target) => (target.browsers ?? ['chromium']).map((browser) => project(target, browser))),
  ...(!process.env['SERVED'] && {
    webServer: { command: 'node harness/serve.ts', wait: { stdout: /^Serving/m }, timeout: 1_200_000 },
  }),
})
