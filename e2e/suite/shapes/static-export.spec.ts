// `output: 'export'`, on a host that only serves files.
import { expect } from '@playwright/test'
import { eventually } from '../../harness/app.ts'
import { test } from '../../harness/fixtures.ts'
import { expectOneLoad } from '../next-app/documents.ts'

for (const shallow of [true, false]) {
  test(`with shallow: ${shallow}, an exported page takes writes and Back`, async ({ app, page }) => {
    await app.open('/list?page=2')
    for (const value of ['3', null]) {
      expect(await app.set({ page: value }, { shallow, history: 'push' })).toBe('written')
      await eventually(() => page.evaluate(() => probe.router!.page)).toBe(value)
    }
    await app.expectAt('/list')
    await app.go(-1)
    await app.expectAt('/list?page=3')
  })
}

test("at /index.html, a write through the server loads one document, as Next's own call does", async ({
  app,
  problems,
}) => {
  await app.open('/index.html')
  await expectOneLoad(app, problems, () => app.startNavigating('/index.html?page=2'))
  await expectOneLoad(app, problems, () => app.startSetting({ page: 3 }, { shallow: false }))
  await app.expectAt('/index.html?page=3')
})
