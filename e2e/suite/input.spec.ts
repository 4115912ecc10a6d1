import { expect } from '@playwright/test'
import { test } from '../harness/fixtures.ts'
import { scenario } from '../harness/scenarios.ts'

test('typing in the middle of an input leaves the caret there', scenario('caret'), async ({ app, page }) => {
  await app.open('/list?q=ad')
  const input = page.getByLabel('Search')
  await input.focus()
  await input.evaluate((input: HTMLInputElement) => input.setSelectionRange(1, 1))

  await page.keyboard.type('b')
  await app.expectAt('/list?q=abd')
  await page.keyboard.type('c')
  await app.expectAt('/list?q=abcd')
  await expect(input).toBeFocused()
  await expect(input).toHaveJSProperty('selectionStart', 3)
})

test('an IME composition is not broken', scenario('ime'), async ({ app, page, context }) => {
  await app.open('/list?q=ac')
  const input = page.getByLabel('Search')
  await input.focus()
  const events = await input.evaluateHandle((input: HTMLInputElement) => {
    const events: string[] = []
    input.setSelectionRange(1, 1)
    for (const type of ['compositionstart', 'compositionend']) input.addEventListener(type, () => events.push(type))
    return events
  })

  const ime = await context.newCDPSession(page)
  for (const text of ['n', 'に', 'にほ', 'にほん']) {
    await ime.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length })
    // A write lands in the middle of each step, also in Vue, whose v-model waits for the composition to end.
    await app.set({ step: text.length })
    await app.idle()
  }
  await ime.send('Input.insertText', { text: '日本' })

  await app.expectAt(`/list?q=${encodeURIComponent('a日本c')}&step=3`)
  await expect(input).toHaveValue('a日本c')
  await expect(input).toHaveJSProperty('selectionStart', 3)
  expect(await events.jsonValue()).toEqual(['compositionstart', 'compositionend'])
})
