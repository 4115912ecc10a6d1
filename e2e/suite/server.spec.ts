import { expect } from '@playwright/test'
import { test } from '../harness/fixtures.ts'
import { scenario } from '../harness/scenarios.ts'
import { addressOf, type Target } from '../harness/target.ts'

/** The texts of the outputs in the HTML that the server sends for a route. */
async function served(target: Target, route: string): Promise<Record<string, string>> {
  const html = await (await fetch(addressOf(target, route))).text()
  const outputs = [...html.matchAll(/data-testid="(\w+)"[^>]*>([^<]*)</g)]
  return Object.fromEntries(outputs.map(([, name, text]) => [name, text!.replaceAll('&quot;', '"')]))
}

test('a server-rendered page has its query in the HTML, and hydrates', scenario('server'), async ({ app, target }) => {
  expect(await served(target, '/server?page=2')).toMatchObject({ page: '2', query: 'page=2' })

  await app.open('/server?page=2')
  expect(await app.shownBy('page')).toEqual(['2'])
  await app.set({ page: 3 })
  await app.expectAt('/server?page=3')
})

test('a form and the settled state are in the HTML, and hydrate', scenario('server'), async ({ app, page, target }) => {
  const html = await (await fetch(addressOf(target, '/server?width=17'))).text()
  expect(/<input[^>]*"Width"[^>]*>/.exec(html)?.[0]).toContain('value="17"')
  expect(html).toMatch(/data-testid="settled" aria-busy="false"[^>]*>17</)

  await app.open('/server?width=17')
  await page.getByLabel('Width').press('End')
  await page.keyboard.type('5')
  await app.expectAt('/server?width=175')
  await app.expectOutput('settled', '175')
  expect(await app.shownBy('settled')).toEqual(['17', '175'])
})

test('concurrent requests each get their own query, in hooks and loader', scenario('server'), async ({ target }) => {
  const pages = Array.from({ length: 20 }, (_, index) => index + 2)
  expect(await Promise.all(pages.map((page) => served(target, `/server?page=${page}`)))).toMatchObject(
    pages.map((page) => ({ page: String(page), loaded: JSON.stringify({ page, c: [] }) })),
  )
})

test(
  'a static page that writes while mounting keeps the query it was opened at',
  scenario('static'),
  async ({ app, target }) => {
    expect(await served(target, '/static?ref=x')).toMatchObject({ name: 'static', query: '' })

    await app.open('/static?ref=x')
    await app.expectAt('/static?ref=x&mounted=1')
  },
)
