// What the tests of Vue Router and of Nuxt share: the page /tabs, which is kept alive under its `fullPath`.
import { expect } from '@playwright/test'
import { test } from '../harness/fixtures.ts'

export function testKeyedTabs(): void {
  test('hidden tabs of one path keep their query and cannot write', async ({ app, page }) => {
    await app.open('/tabs?id=1')
    const first = await page.evaluateHandle(() => probe.page!)
    for (const route of ['/tabs?id=2', '/tabs?id=3']) {
      await app.startNavigating(route)
      await app.expectAt(route)
    }
    expect(await first.evaluate(({ element }) => element.querySelector('[data-testid=query]')!.textContent)).toBe(
      'id=1',
    )
    expect(await first.evaluate((tab) => probe.set({ q: 'x' }, {}, tab))).toBe('cancelled')
    await app.expectAt('/tabs?id=3')

    await app.startNavigating('/tabs?id=1')
    await app.expectAt('/tabs?id=1')
    expect(await first.evaluate((tab) => probe.set({ q: 'x' }, {}, tab))).toBe('written')
    await app.expectAt('/tabs?id=1&q=x')
  })
}
