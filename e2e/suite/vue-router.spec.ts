import { expect } from '@playwright/test'
import { test } from '../harness/fixtures.ts'
import { ALWAYS } from '../harness/sample.ts'
import { testStoreAcrossPages } from './vue-stores.ts'
import { testKeyedTabs } from './vue-tabs.ts'

test('the app runs on the versions that its target names', ALWAYS, async ({ app, page, target }) => {
  await app.open('/list')
  const [vue, hasClearRoutes] = await page.evaluate(() => {
    const { version, config } = Object(document.getElementById('root')).__vue_app__
    return [version, 'clearRoutes' in config.globalProperties.$router]
  })
  // Vue Router does not tell its version. It has `clearRoutes` from 4.4 on.
  const oldest = target.name === 'vue-router-4.2'
  expect([vue === '3.4.0', !hasClearRoutes]).toEqual([oldest, oldest])
})

testStoreAcrossPages()
testKeyedTabs()

test('a write during a refused Back goes to the entry that the user sees', async ({ app, page }) => {
  await app.open('/list?page=1')
  await app.set({ page: 2 }, { history: 'push' })
  await page.evaluate(() => void (probe.refusedPage = '1'))
  await app.closeGate()
  await app.go(-1)
  await app.untilHeld()
  await app.startSetting({ q: 'boots' })
  await app.openGate()
  await app.expectAt('/list?page=2&q=boots')

  await page.evaluate(() => void (probe.refusedPage = undefined))
  await app.go(-1)
  await app.expectAt('/list?page=1')
})
