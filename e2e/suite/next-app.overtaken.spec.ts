// A write cannot discard an earlier one that React has begun to render. Next commits that first, with its old query.
import { expect } from '@playwright/test'
import { eventually, type App } from '../harness/app.ts'
import { test } from '../harness/fixtures.ts'
import { ALWAYS } from '../harness/sample.ts'
import { untilNextSees } from './next-app/actions.ts'

/** Writes `c=red`, and waits until React is rendering that for Next. */
async function startLongRender(app: App, shallow: boolean): Promise<void> {
  await app.open('/heavy')
  await app.forgetRenders()
  await app.set({ c: 'red', long: 1 }, { shallow })
  await eventually(() => app.shownBy('long render')).toContain('begun')
}

test('a hurried write and its push outlast the commit of the write that they overtook', ALWAYS, async ({ app }) => {
  await startLongRender(app, false)
  await app.startSetting({ q: 'boots', long: null }, { debounce: 600_000 })
  await app.set({ page: 2 }, { history: 'push' })
  await app.expectAt('/heavy?c=red&q=boots&page=2')
  await expect(app.output('loaded')).toContainText('"c":["red"]')
  expect(await app.shownBy('reader')).toEqual(['c=red&long=1', 'c=red&q=boots', 'c=red&q=boots&page=2'])

  await app.go(-1)
  await app.expectAt('/heavy?c=red&q=boots')
  await app.expectOutput('loaded', '{"page":1,"c":["red"]}')
})

for (const history of ['replace', 'push'] as const) {
  for (const shallow of [true, false]) {
    const kind = `${shallow ? 'shallow' : 'served'} ${history}`
    test(`a ${kind} outlasts the commit of the write that it overtook`, async ({ app }) => {
      await startLongRender(app, shallow)
      await app.closeGate()
      await app.set({ c: 'blue', long: null }, { history, shallow })
      await app.idle()
      await app.set({ page: 2 })
      await app.openGate()
      await untilNextSees(app, '2')
      await app.expectAt('/heavy?c=blue&page=2')
      await app.expectOutput('loaded', shallow ? '{"page":1,"c":[]}' : '{"page":2,"c":["blue"]}')
      expect(await app.shownBy('reader')).toEqual(['c=red&long=1', 'c=blue', 'c=blue&page=2'])
    })
  }
}
