import { expect } from '@playwright/test'
import { eventually, type App } from '../../harness/app.ts'

/** What the browser and Next log when a request fails, with or without Querent. */
const FAILED_REQUEST = /^Failed to (load resource|fetch RSC payload)/

/**
 * Runs `act`, which must load exactly one document, and waits for the router to rest there. A reload loop fails, as
 * the fixture counts each further document as a problem.
 */
export async function expectOneLoad(app: App, problems: string[], act: () => Promise<unknown>): Promise<void> {
  app.documentsOpened++
  await Promise.all([app.page.waitForEvent('load', { timeout: 15_000 }), act()])
  await eventually(() => app.page.evaluate(() => 'probe' in window && probe.isReady())).toBe(true)
  await expect(app.page.locator('[data-pending]')).toHaveAttribute('data-pending', 'false')
  await app.idle()
  problems.splice(0, Infinity, ...problems.filter((problem) => !FAILED_REQUEST.test(problem)))
}
