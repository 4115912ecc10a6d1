import { expect } from '@playwright/test'
import { eventually, type App } from '../harness/app.ts'
import { test } from '../harness/fixtures.ts'
import { scenario } from '../harness/scenarios.ts'
import { addressOf } from '../harness/target.ts'

const DIALOG = { history: 'push', back: true } as const

const entries = (app: App) => app.page.evaluate(() => history.length)
const remembered = (app: App) => app.page.evaluate(() => sessionStorage.getItem('remembered'))
const hrefOf = (app: App, name: string) =>
  app.page
    .getByRole('link', { name })
    .last()
    .evaluate((link: HTMLAnchorElement) => link.href)

/** In hash mode, another route would otherwise be a link within the document. */
async function openAnew(app: App, route: string): Promise<void> {
  await app.page.goto('about:blank')
  await app.open(route)
}

test(
  "links follow the query, and the router's own component follows them",
  scenario('href'),
  async ({ app, target }) => {
    // TanStack Router's links pass a query through its codec, which by default makes JSON of a list.
    const list = /^tanstack(?!.*codec)/.test(target.name) ? 'c=a+b' : 'c=a+b&c=1.0'
    await app.open(`/walk?${list}&lang=fr`)
    await app.set({ other: 'x' })
    if (target.mode !== 'memory') {
      await eventually(() => hrefOf(app, 'Second page')).toBe(addressOf(target, `/walk?${list}&lang=fr&other=x&page=2`))
    }
    await app.follow('Second page')
    await app.expectAt(`/walk?${list}&lang=fr&other=x&page=2`)
    await app.follow('No filters')
    await app.expectAt('/walk?lang=fr&other=x')
    await app.follow('Red things')
    await app.expectAt('/other?cat=x&c=red&lang=fr#top')
    await app.expectOutput('name', 'other')
  },
)

test(
  'links are in the HTML, and the remembered keys come after hydration',
  scenario('server'),
  async ({ app, target }) => {
    const address = addressOf(target, '/server?c=x&lang=fr')
    const html = await (await fetch(address)).text()
    // With Cache Components only a dynamic part knows the query, and that comes last, with links of its own.
    function served(label: string): string {
      const links = [...html.matchAll(new RegExp(`href="([^"]*)"[^>]*>(<!--[^>]*>|\\s)*${label}`, 'g'))]
      return new URL(links.at(-1)![1]!.replaceAll('&amp;', '&'), address).href
    }
    expect([served('Second page'), served('Red things')]).toEqual([
      addressOf(target, '/server?c=x&lang=fr&page=2'),
      addressOf(target, '/other?cat=x&c=red&lang=fr#top'),
    ])

    await app.open('/server')
    await app.set({ status: 'open' })
    await openAnew(app, '/server?c=x')
    await app.expectAt('/server?c=x&status=open')
    await eventually(() => hrefOf(app, 'Second page')).toBe(addressOf(target, '/server?c=x&status=open&page=2'))
    expect(await remembered(app)).toBe('status=open')
  },
)

test('a dialog that is opened and closed leaves the history as it was', scenario('dialog'), async ({ app }) => {
  await app.open('/other')
  await app.follow('To walk')
  await app.expectAt('/walk?page=5')
  for (let count = 0; count < 3; count++) {
    expect(await app.set({ item: 7 }, DIALOG)).toBe('written')
    await app.expectAt('/walk?page=5&item=7')
    expect(await app.set({ item: null }, DIALOG)).toBe('written')
    await app.expectAt('/walk?page=5')
  }
  await app.go(-1)
  await app.expectOutput('name', 'other')
})

test('Back does not reopen a dialog that was closed to go on', scenario('dialog'), async ({ app, page }) => {
  await app.open('/walk')
  await app.set({ item: 7 }, DIALOG)
  await page.evaluate(async (options) => {
    await probe.set({ item: null }, options)
    void probe.navigate('/other')
  }, DIALOG)
  await app.expectOutput('name', 'other')
  await app.go(-1)
  await app.expectOutput('name', 'walk')
  await app.expectAt('/walk')
})

test('closing a dialog after a reload stays on the page', scenario('dialog'), async ({ app }) => {
  await app.open('/walk')
  await app.set({ item: 7 }, DIALOG)
  await app.expectAt('/walk?item=7')
  await app.reload()
  const before = await entries(app)
  expect(await app.set({ item: null }, DIALOG)).toBe('written')
  await app.expectAt('/walk')
  expect(await entries(app)).toBe(before)
})

test('kept names follow a plain link, in its first render and one entry', scenario('extensions'), async ({ app }) => {
  await app.open('/walk?lang=fr&team=1&team=2')
  await app.follow('To item')
  await app.expectAt('/items/7?q=x&lang=fr&team=1&team=2')
  expect(await app.shownBy('item')).toEqual(['q=x&lang=fr&team=1&team=2'])
  expect(await app.shownBy('settled query')).not.toContain('q=x')

  await app.set({ lang: 'de', team: null, late: 1 })
  await app.expectAt('/items/7?q=x&lang=de&late=1')
  await app.go(-1)
  await app.expectAt('/walk?lang=fr&team=1&team=2')
  await app.go(1)
  await app.expectAt('/items/7?q=x&lang=de&late=1')
  expect(await app.shownBy('item')).not.toContain('q=x&lang=de&late=1&team=1&team=2')
})

test('remembered keys come back by a link, and not by Back', scenario('extensions'), async ({ app }) => {
  await app.open('/walk')
  await app.follow('To other')
  await app.expectOutput('name', 'other')
  await app.follow('To walk')
  await app.expectAt('/walk?page=5')
  await app.set({ status: 'open' })
  await app.follow('To item')
  await app.expectOutput('name', 'item')

  await app.forgetRenders()
  await app.follow('To walk')
  await app.expectAt('/walk?page=5&status=open')
  expect(await app.shownBy('walk')).toEqual(['page=5&status=open'])
  expect(await app.shownBy('settled query')).not.toContain('page=5')

  await app.go(-1)
  await app.expectOutput('name', 'item')
  await app.forgetRenders()
  await app.go(-3)
  await app.expectOutput('name', 'walk')
  await app.idle()
  await app.expectAt('/walk')
  expect(await app.shownBy('walk')).toEqual([''])
})

test("a first load restores them, and a colleague's link wins", scenario('extensions'), async ({ app }) => {
  await app.open('/walk')
  await app.set({ status: 'open' })
  await openAnew(app, '/walk?status=theirs')
  await app.idle()
  await app.expectAt('/walk?status=theirs')
  await openAnew(app, '/walk?page=2')
  await app.expectAt('/walk?page=2&status=open')
  expect(await remembered(app)).toBe('status=open')
})

test(
  'a link to a default is not filled in, in a new document or this one',
  scenario('extensions'),
  async ({ app, target }) => {
    await app.open('/walk')
    await app.set({ sheet: 2 })
    await app.expectAt('/walk?sheet=2')
    if (target.mode !== 'memory') {
      // This is also where an `<a href>` leads with no router.
      for (const link of ['First sheet', 'Empty shelf']) {
        await eventually(() => hrefOf(app, link)).toBe(addressOf(target, '/walk?sheet=1'))
      }
      await openAnew(app, '/walk?sheet=1')
      await app.idle()
      await app.expectAt('/walk?sheet=1')
      expect(await remembered(app)).toBe('sheet=2')
    }

    await app.set({ color: 'red' })
    await app.follow('Empty shelf')
    await app.expectAt('/walk?sheet=1')
    expect(await remembered(app)).toBe(null)
  },
)

test(
  'a link sets a kept name to its default, and wins whole over a kept group',
  scenario('extensions'),
  async ({ app }) => {
    await app.open('/walk?lang=fr&since=a&until=b')
    await app.follow('In English')
    await app.expectAt('/other?since=a&until=b&lang=en')
    await app.startNavigating('/walk?until=c')
    await app.expectAt('/walk?until=c&lang=en')
  },
)

test('a reload restores nothing', scenario('extensions'), async ({ app, page, target }) => {
  test.skip(target.mode === 'memory', 'A memory router starts anew.')
  await app.open('/walk?page=2')
  await app.set({ page: null })
  await app.expectAt('/walk')
  await page.evaluate(() => sessionStorage.setItem('remembered', 'status=from+another+tab&color=red'))
  await app.reload()
  await app.idle()
  await app.expectAt('/walk')
  expect(await app.shownBy('walk')).toEqual([''])
})

test(
  "with sticky, the filters outlast the menu's link and a double click on it",
  scenario('extensions'),
  async ({ app, page }) => {
    await app.open('/walk')
    await app.set({ color: 'red', status: 'open' })
    await app.forgetRenders()
    await app.follow('To walk')
    await app.expectAt('/walk?page=5&color=red')
    expect(await app.shownBy('walk')).not.toContain('page=5')
    expect(await app.shownBy('settled query')).not.toContain('page=5')

    for (const delay of [0, 60]) {
      await app.follow('To other')
      await app.expectOutput('name', 'other')
      await page.getByRole('link', { name: 'To walk' }).dblclick({ delay })
      await app.expectOutput('name', 'walk')
      await app.forgetRenders()
      await app.expectAt('/walk?page=5&color=red')
      expect(await remembered(app)).toBe('color=red')
    }
  },
)

test(
  'two schemas share an item, and what was not written yet is saved on leaving',
  scenario('extensions'),
  async ({ app }) => {
    await app.open('/walk')
    await app.set({ status: 'open' })
    await app.startSetting({ color: 'red' }, { debounce: 600_000 })
    await app.follow('To other')
    await app.expectOutput('name', 'other')
    await app.follow('To walk')
    await app.expectAt('/walk?page=5&color=red&status=open')

    await app.startSetting({ status: 'closed' }, { debounce: 600_000 })
    await openAnew(app, '/walk')
    await app.expectAt('/walk?color=red&status=closed')
  },
)
