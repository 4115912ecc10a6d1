import { expect } from '@playwright/test'
import { fileURLToPath } from 'node:url'
import { test } from '../harness/fixtures.ts'
import { scenario } from '../harness/scenarios.ts'
import { addressOf } from '../harness/target.ts'

test(
  'debounced typing does not disturb a link to a slow document',
  scenario('debounce-link'),
  async ({ app, page, target }) => {
    // The outer query makes it another document in hash mode too.
    const destination = addressOf(target, '/items/7?q=x').replace('/#', '/?next#')
    await app.open('/list')
    const debounceOver = page.waitForEvent('console', (message) => message.text().startsWith('write: '))
    await page.route(destination.replace(/#.*/, ''), (route) => debounceOver.then(() => route.continue()))

    app.documentsOpened++
    await page.getByLabel('Debounced').focus()
    await page.evaluate((href) => {
      probe.debounce = 200
      document.execCommand('insertText', false, 'boots')
      document.body.appendChild(Object.assign(document.createElement('a'), { href })).click()
      // A test cannot ask a document that is being left, so the document tells.
      setTimeout(() => console.log(`write: ${probe.statuses}`), 2 * probe.debounce)
    }, destination)

    // It is neither written, which would stop the link, nor given up, since the link may never arrive.
    expect((await debounceOver).text()).toBe('write: ')
    await page.waitForURL(destination)
    await app.expectOutput('query', 'q=x')
  },
)

test('a write in a srcdoc iframe fails at once, and says what to use', scenario('place'), async ({ app, page }) => {
  const built = new URL('../../packages/core/dist/', import.meta.url)
  await page.route('**/core/**', (route) =>
    route.fulfill({ path: fileURLToPath(new URL(route.request().url().split('/core/')[1]!, built)) }),
  )
  await app.open('/list')
  const script = `
    import { set } from '/core/params/index.js'
    import { browserHistory, createStore } from '/core/store/index.js'
    const store = createStore(browserHistory(), { onError() {} })
    const { status, error } = await store.update(set('page', 2))
    parent.postMessage([status, error.message, store.get().size], '*')`
  const told = await page.evaluate((srcdoc) => {
    document.body.append(Object.assign(document.createElement('iframe'), { srcdoc }))
    return new Promise((resolve) => addEventListener('message', ({ data }) => resolve(data), { once: true }))
  }, `<script type="module">${script}</script>`)
  expect(told).toEqual(['failed', 'query: cannot be written in a document at about:, so use memoryHistory', 0])
})
