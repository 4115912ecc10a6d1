import { expect } from '@playwright/test'
import { test } from '../harness/fixtures.ts'
import { ALWAYS } from '../harness/sample.ts'
import { addressOf } from '../harness/target.ts'

test(
  'a page that was rendered without its query reports a mismatch, and works',
  ALWAYS,
  async ({ app, page, target, problems }) => {
    const body = await (await fetch(addressOf(target, '/server'))).text()
    await page.route(/\/server\?/, (route) => route.fulfill({ contentType: 'text/html', body }))
    await app.open('/server?page=2')
    await app.expectOutput('page', '2')
    expect(await app.set({ n: 3 })).toBe('written')
    await app.expectAt('/server?page=2&n=3')
    expect(problems.splice(0).join()).toContain('Hydration failed')
  },
)
