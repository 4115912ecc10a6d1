import { expect } from '@playwright/test'
import { eventually, type App } from '../harness/app.ts'
import { test } from '../harness/fixtures.ts'
import type { Target } from '../harness/target.ts'

interface NextWindow {
  next: {
    router: {
      query: object
      events: { on: (name: string, listener: (url: string) => void) => void; emit: (name: string) => void }
    }
  }
}

const routerQuery = () => (window as unknown as NextWindow).next.router.query

test('a static page with a dynamic segment keeps its query under a write during mount', async ({ app }) => {
  await app.open('/tags/boots?ref=x')
  await app.expectAt('/tags/boots?ref=x&mounted=1')
})

test('a parameter may have the name of a dynamic segment', async ({ app, page }) => {
  await app.open('/items/7')
  await app.set({ id: 8 })
  await app.set({ page: 2 }, { shallow: false })
  await app.expectAt('/items/7?id=8&page=2')
  expect(await page.evaluate(routerQuery)).toEqual({ id: '7', page: '2' })
})

for (const shallow of [true, false]) {
  test(`with shallow: ${shallow}, a rewritten page keeps its path and its segments`, async ({ app, page }) => {
    await app.open('/bargain?c=red')
    expect(await app.set({ page: 2 }, { shallow })).toBe('written')
    await app.expectAt('/bargain?c=red&page=2')
    expect(await page.evaluate(routerQuery)).toEqual({ id: '9', c: 'red', page: '2' })
  })
}

test('a listener that aborts a write fails it, and the next one works', async ({ app, page, problems }) => {
  await app.open('/list?page=1')
  await page.evaluate(() => {
    const { events } = (window as unknown as NextWindow).next.router
    events.on('routeChangeStart', (url) => {
      if (!url.includes('page=2')) return
      events.emit('routeChangeError')
      throw new Error('Unsaved changes')
    })
  })
  expect(await app.set({ page: 2 })).toBe('failed')
  await app.expectAt('/list?page=1')
  await eventually(() => problems).toEqual([expect.stringContaining('Unsaved changes')])
  problems.length = 0
  expect(await app.set({ page: 3 })).toBe('written')
})

test('a write through the server resolves during an action, which may be awaiting it', async ({ app, page }) => {
  await app.open('/list')
  await page.evaluate(() => probe.startWork!('an action'))
  expect(await app.set({ page: 2 }, { shallow: false })).toBe('written')
  await app.expectAt('/list?page=2')
})

for (const fragment of ['', '#top']) {
  test(`Back and Forward between shallow writes show each entry's props, at /list${fragment}`, async ({ app }) => {
    await app.open(`/list${fragment}`)
    await app.set({ size: 10 })
    await app.set({ page: 2 }, { shallow: false, history: 'push' })
    await app.set({ size: 20 })
    await app.expectOutput('loaded', '{"page":2,"c":[]}')
    await app.go(-1)
    await app.expectOutput('loaded', '{"page":1,"c":[]}')
    await app.expectAt(`/list?size=10${fragment}`)

    await app.set({ size: 30 })
    await app.go(1)
    await app.expectOutput('loaded', '{"page":2,"c":[]}')
    await app.expectAt(`/list?size=20&page=2${fragment}`)
  })
}

test('Back over a shallow push does not ask the server', async ({ app, page }) => {
  await app.open('/list')
  for (const size of [10, 20]) await app.set({ size }, { history: 'push' })
  await app.go(-1)
  await app.expectAt('/list?size=10')
  await app.idle()
  expect(await page.evaluate(() => probe.gate.visits)).toBe(0)
})

test('what is written during a link that is redirected on this page goes on top of it', async ({ app }) => {
  await app.open('/walk')
  await app.closeGate()
  await app.startNavigating('/walk?detour=here')
  await app.untilHeld()
  await app.startSetting({ size: 10 })
  await app.openGate()
  await app.expectAt('/walk?page=6&size=10')
})

test.describe('where a write changes the path', () => {
  const hasLocales = ({ name }: Target): boolean => !name.endsWith('-14')

  /** Types with no pause, so that letters wait behind the first write. */
  async function typeHello({ page }: App): Promise<void> {
    await page.getByLabel('Search').evaluate(async (input: HTMLInputElement) => {
      input.focus()
      for (const letter of 'hello') {
        document.execCommand('insertText', false, letter)
        await new Promise((resolve) => setTimeout(resolve, 2))
      }
    })
  }

  for (const path of ['/en/list', '/fr/list', '/en/items/7', '/FR/list']) {
    test(`typing at ${path} keeps each letter, and the locale`, async ({ app, target }) => {
      test.skip(!hasLocales(target), 'The app has no locales.')
      await app.open(path)
      await typeHello(app)
      await app.expectAt(`${path}?q=hello`)
      expect(await app.set({ page: 2 }, { shallow: false })).toBe('written')
      await app.expectAt(`${path}?q=hello&page=2`)
    })
  }

  test('a link to another locale has its own query, and writes follow it', async ({ app, page, target }) => {
    test.skip(!hasLocales(target), 'The app has no locales.')
    await app.open('/list?q=a')
    await page.evaluate(`void next.router.push('/list?q=b', undefined, { locale: 'fr' })`)
    await app.expectAt('/fr/list?q=b')
    expect(await app.set({ page: 2 })).toBe('written')
    await app.expectAt('/fr/list?q=b&page=2')
  })

  test('typing keeps each letter when Next drops a last slash, and a dialog closes by Back', async ({ app, page }) => {
    // As a host that does not redirect to Next's own spelling serves it.
    await page.addInitScript(() => history.replaceState(null, '', `${location.pathname}/`))
    await app.open('/list')
    expect(await app.route()).toBe('/list/')
    expect(await app.set({ item: 7 }, { history: 'push', back: true })).toBe('written')
    await app.expectAt('/list?item=7')
    expect(await app.set({ item: null }, { history: 'push', back: true })).toBe('written')

    await app.open('/list')
    await typeHello(app)
    await app.expectAt('/list?q=hello')
  })

  for (const state of ['history.state', 'null']) {
    test(`after other code's replaceState(${state}) to a new path, writes go there`, async ({ app, page }) => {
      await app.open('/items/7')
      await page.evaluate(`history.replaceState(${state}, '', '/app/items/7-boots')`)
      await typeHello(app)
      await app.expectAt('/items/7-boots?q=hello')
      expect(await app.set({ page: 2 }, { shallow: false })).toBe('written')
      await app.expectAt('/items/7-boots?q=hello&page=2')

      await app.follow('To other')
      await app.expectAt('/other?cat=blue&page=9')
    })
  }
})

for (const [how, arrive] of Object.entries({
  'a request': (app: App) => app.open('/list?page=404'),
  'a write': (app: App) => app.open('/list').then(() => app.set({ page: 404 }, { shallow: false })),
})) {
  test(`a valid query ends the 404 page that ${how} has led to, if it goes to the server`, async ({
    app,
    problems,
  }) => {
    await arrive(app)
    await app.expectOutput('name', 'error')
    expect(await app.set({ q: 'x' })).toBe('written')
    await app.expectAt('/list?page=404&q=x')
    await app.expectOutput('name', 'error')

    expect(await app.set({ page: 2 }, { shallow: false })).toBe('written')
    await app.expectOutput('loaded', '{"page":2,"c":[]}')
    await app.expectAt('/list?page=2&q=x')
    expect(problems.splice(0).filter((problem) => !problem.includes('status of 404'))).toEqual([])
  })
}

test('a component that a static page mounts once the router is ready starts with the query', async ({ app }) => {
  await app.open('/ready?t=a')
  expect(await app.shownBy('other')).toEqual(['t=a'])
})
