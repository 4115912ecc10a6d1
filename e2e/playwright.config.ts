import { defineConfig, type Project } from '@playwright/test'
import { readdirSync } from 'node:fs'
import { chromium, firefox } from './harness/browsers.ts'
import { CHOSEN, findTargets } from './harness/discover.ts'
import type { SuiteOptions } from './harness/fixtures.ts'
import type { Browser, Target } from './harness/target.ts'

const targets = await findTargets(CHOSEN)
// File systems allow 255 characters in a name.
const outputDir = `test-results/${CHOSEN.join('+').slice(0, 200) || 'all'}`

/** A file that is named after a router, up to its first dot, runs on the targets whose names start with that. */
const ROUTER_SPECS = readdirSync(new URL('suite', import.meta.url)).filter((file) =>
  /^(next|nuxt|react-router|remix|tanstack|vue-router)/.test(file),
)

function filesOf(target: Target, browser: Browser): Pick<Project, 'testMatch' | 'testIgnore'> {
  if (browser === 'webkit') return { testMatch: 'webkit.spec.ts' }
  if (target.shapeSpecs) return { testMatch: target.shapeSpecs.map((name) => `shapes/${name}.spec.ts`) }
  const othersSpecs = ROUTER_SPECS.filter((file) => !target.name.startsWith(file.split('.')[0]!))
  const routerless = target.routerless ? [] : ['no-router.spec.ts']
  return { testIgnore: ['webkit.spec.ts', 'suite/shapes/*', ...routerless, ...othersSpecs] }
}

function project(target: Target, browser: Browser): Project<object, SuiteOptions> {
  const use = { target, ...{ chromium, firefox, webkit: { browserName: 'webkit' as const } }[browser] }
  const files = filesOf(target, browser)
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
