import { test as base, expect } from '@playwright/test'
import { App } from './app.ts'
import { isInSample } from './sample.ts'
import { PARTLY_CHECKED, scenarioOf } from './scenarios.ts'
import { Tab } from './tab.ts'
import { markOf, type Target } from './target.ts'

export interface SuiteOptions {
  target: Target
}

interface Fixtures {
  /** Whether the target is marked as unable to pass this scenario in full. */
  limited: boolean
  /** The page's errors, warnings and unhandled rejections. Any that are left at the end fail the test. */
  problems: string[]
  app: App
}

/** Makes the requests of server-side loaders pass the gate, as loaders in the browser do. It runs in the page. */
function gateRequests(pattern: string): void {
  const { fetch } = window
  window.fetch = async (input, init) => {
    const { href } = new URL(input instanceof Request ? input.url : input, location.href)
    if (new RegExp(pattern).test(href) && 'probe' in window) await probe.gate.pass()
    return fetch(input, init)
  }
}

/** Whether a closed gate brings this warning depends on the machine's speed. */
const HELD = /^Querent: a navigation has held an update/

export const test = base.extend<Fixtures, SuiteOptions & { tab: Tab }>({
  target: [undefined as never, { option: true, scope: 'worker' }],

  tab: [
    async ({ browser, target }, use) => {
      const context = await browser.newContext()
      if (target.loaderRequests) await context.addInitScript(gateRequests, target.loaderRequests.source)
      await use(new Tab(context))
      await context.close()
    },
    { scope: 'worker' },
  ],

  context: ({ tab }, use) => use(tab.context),

  async page({ tab }, use) {
    await use(await tab.borrow())
    await tab.clean()
  },

  limited: [
    async ({ target, browserName }, use, info) => {
      const scenario = scenarioOf(info.tags)
      const mark = scenario && markOf(target, browserName, scenario)
      if (mark) {
        info.annotations.push(mark)
        info.skip(mark.type !== 'cannot' || !PARTLY_CHECKED.includes(scenario), mark.description)
      }
      info.skip(!isInSample(target, browserName, info), 'It is in another sample.')
      await use(!!mark)
    },
    { auto: true },
  ],

  async problems({ page, target }, use) {
    const problems: string[] = []
    page.on('pageerror', (error) => {
      const text = error.stack || error.message
      if (!target.routerRejections?.test(text)) problems.push(text)
    })
    page.on('console', (message) => {
      if (target.routerWarnings?.test(message.text()) || HELD.test(message.text())) return
      if (/error|warn|assert/.test(message.type())) problems.push(`${message.text()} (${message.location().url})`)
    })
    await use(problems)
    expect(problems, 'errors and warnings in the page').toEqual([])
  },

  async app({ page, target, problems }, use) {
    const app = new App(page, target)
    page.on('request', (request) => {
      if (request.isNavigationRequest() && app.documentsLoaded > app.documentsOpened) {
        problems.push(`The app loaded a new document: ${request.url()}`)
      }
    })
    await use(app)
    await app.idle()
  },
})
