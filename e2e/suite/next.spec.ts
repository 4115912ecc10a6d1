import { expect } from '@playwright/test'
import { eventually } from '../harness/app.ts'
import { test } from '../harness/fixtures.ts'
import { ALWAYS } from '../harness/sample.ts'
import { addressOf, type Target } from '../harness/target.ts'

const isAppRouter = ({ name }: Target): boolean => name.startsWith('next-app')

test('the app runs the version of Next.js that its target names', ALWAYS, async ({ app, page, target }) => {
  await app.open('/list')
  const [expected] = /[\d.]+$/.exec(target.name) ?? ['16']
  expect(await page.evaluate('next.version')).toMatch(new RegExp(`^${expected}\\.`))
})

test('a static page is served and hydrated with ready false', async ({ app, target }) => {
  expect(await (await fetch(addressOf(target, '/static'))).text()).toContain('data-ready="false"')
  await app.open('/static?page=2')
  await app.expectAt('/static?page=2&mounted=1')
  expect(await app.shownBy('page')).toEqual(['1', '2'])

  await app.open('/static')
  await app.expectAt('/static?mounted=1')
})

for (const query of ['a=1&b=2&a=3', 'b=x&2=y', '__proto__=1&constructor=2', 'q=%22%3E%3Cb%3E']) {
  test(`a server-rendered page hydrates at ?${query}`, async ({ app, target }) => {
    test.skip(target.name === 'next-app-15' && query.includes('constructor'), 'Next.js 15 itself answers 500.')
    await app.open(`/server?${query}`)
    await app.expectAt(`/server?${query}`)
  })
}

test("a new page's first render has its own query, and its mount effect can write", async ({ app, page }) => {
  await app.open('/list?page=2')
  await page.evaluate(() => void probe.router!.navigate('/static?ref=x', { from: '/list' }))
  await app.expectAt('/static?ref=x&mounted=1')
  expect(await app.shownBy('static')).toEqual(['ref=x', 'ref=x&mounted=1'])
})

test('the server renders each change of repeated values, also after a shallow one', async ({ app, page }) => {
  const toggle = (value: string, shallow = false) =>
    page.evaluate(([value, shallow]) => probe.toggle('c', value, { shallow }), [value, shallow] as const)
  await app.open('/list?c=red&c=green&c=blue')
  await toggle('green')
  await app.expectOutput('loaded', '{"page":1,"c":["red","blue"]}')

  await toggle('red', true)
  await toggle('blue', true)
  await toggle('blue')
  await app.expectOutput('loaded', '{"page":1,"c":["blue"]}')
})

test('the server renders an emptied query, and the one before it after Back', async ({ app, page }) => {
  await app.open('/list?page=7')
  await page.evaluate(() => scrollTo(0, 1000))
  await app.set({ page: null }, { shallow: false, history: 'push', scroll: true })
  await app.expectOutput('loaded', '{"page":1,"c":[]}')
  await eventually(() => page.evaluate(() => scrollY)).toBeLessThan(100)
  await app.go(-1)
  await app.expectOutput('loaded', '{"page":7,"c":[]}')
  await app.go(1)
  await app.expectOutput('loaded', '{"page":1,"c":[]}')
})

for (const shallow of [true, false]) {
  test(`with shallow: ${shallow}, a push keeps the fragment and scrolls only if asked`, async ({ app, page }) => {
    await app.open('/list#nowhere')
    await page.evaluate(() => scrollTo(0, 1000))
    expect(await app.set({ page: 2 }, { shallow, history: 'push' })).toBe('written')
    if (!shallow) await app.expectOutput('loaded', '{"page":2,"c":[]}')
    await app.expectAt('/list?page=2#nowhere')
    await app.idle()
    expect(await page.evaluate(() => scrollY)).toBe(1000)
    await app.go(-1)
    await app.expectAt('/list#nowhere')

    await app.open('/list')
    await page.evaluate(() => scrollTo(0, 1000))
    await app.set({ page: 3 }, { shallow, scroll: true })
    await eventually(() => page.evaluate(() => scrollY)).toBeLessThan(100)
  })

  test(`with shallow: ${shallow}, removing the last pair leaves no question mark`, async ({ app, page }) => {
    await app.open('/list?c=red')
    expect(await page.evaluate((shallow) => probe.toggle('c', 'red', { shallow }), shallow)).toBe('written')
    await app.expectAt('/list')
  })

  test(`with shallow: ${shallow}, a static page's query can be emptied`, async ({ app, page }) => {
    await app.open('/other?page=7#nowhere')
    expect(await app.set({ page: null }, { shallow })).toBe('written')
    await eventually(() => page.evaluate(() => probe.router!.page ?? null)).toBeNull()
    await app.idle()
    await app.expectAt('/other#nowhere')
  })

  test(`with shallow: ${shallow}, a write makes as many history calls as the store counts`, async ({
    app,
    page,
    target,
  }) => {
    const calls = () => page.evaluate(() => probe.historyCalls.length)
    await app.open('/list')
    await app.idle()
    const before = await calls()
    await app.set({ page: 2 }, { shallow })
    await eventually(() => page.evaluate(() => probe.router!.page)).toBe('2')
    await app.idle()
    expect((await calls()) - before).toBe(isAppRouter(target) ? 2 : 1)
  })

  test(`with shallow: ${shallow}, a write gives way to a slow router.push`, async ({ app, page, target }) => {
    await app.open('/list')
    await app.closeGate()
    await page.evaluate(async (shallow) => {
      void probe.set({ page: 2 }, { shallow })
      void probe.router!.navigate('/items/7?q=x', { from: '/list' })
      await new Promise((resolve) => setTimeout(resolve, 1000))
    }, shallow)
    await app.untilHeld()
    if (isAppRouter(target)) await app.expectAt('/list?page=2')
    await app.openGate()
    await app.expectAt('/items/7?q=x')
    // The app router cannot wait that long, so the write goes to the entry that is being left.
    const [status, left] = isAppRouter(target) ? ['written', '/list?page=2'] : ['cancelled', '/list']
    await eventually(() => app.statuses()).toEqual([status])
    await app.go(-1)
    await app.expectAt(left)
  })
}

test('a write through the server keeps the spelling', async ({ app }) => {
  await app.open('/list?sig=a%20b~c&flag&w=caf%E9')
  expect(await app.set({ page: 2 }, { shallow: false })).toBe('written')
  await app.expectOutput('loaded', '{"page":2,"c":[]}')
  await app.expectAt('/list?sig=a%20b~c&flag&w=caf%E9&page=2')
})

test('the server sees a shallow write at the next write through it', async ({ app }) => {
  await app.open('/list')
  await app.set({ page: 2 })
  await app.set({ c: 'red' }, { shallow: false })
  await app.expectOutput('loaded', '{"page":2,"c":["red"]}')
})

test('a link overtakes a slow write through the server', async ({ app, target }) => {
  await app.open('/list')
  await app.closeGate()
  await app.startSetting({ page: 2 }, { shallow: false })
  await app.untilHeld()
  await app.follow('To item')
  await app.openGate()
  await app.expectAt('/items/7?q=x')
  expect(await app.statuses()).toEqual([isAppRouter(target) ? 'written' : 'cancelled'])
  expect(await app.set({ page: 3 })).toBe('written')
})

test('a slow link to the same page keeps a write that was made meanwhile', async ({ app }) => {
  await app.open('/list')
  await app.closeGate()
  await app.follow('To lazy')
  await app.untilHeld()
  await app.startSetting({ page: 2 })
  await app.idle()
  await app.openGate()
  await eventually(async () => Object.fromEntries(await app.pairs())).toEqual({ f: '1', count: '1', page: '2' })
  expect(await app.statuses()).toEqual(['written'])
})

test('a write through the server gets there when a host echoes it', async ({ app, page }) => {
  await page.addInitScript(() => {
    history.replaceState = (...args) => {
      const before = location.href
      History.prototype.replaceState.apply(history, args)
      if (location.href !== before) dispatchEvent(new PopStateEvent('popstate', { state: history.state }))
    }
  })
  await app.open('/list')
  expect(await app.set({ page: 2 }, { shallow: false })).toBe('written')
  await app.expectOutput('loaded', '{"page":2,"c":[]}')
})

test('Back during a slow link cancels the update that was waiting for that link', async ({ app }) => {
  await app.open('/list')
  await app.set({ page: 2 }, { shallow: false, history: 'push' })
  await app.expectOutput('loaded', '{"page":2,"c":[]}')
  await app.closeGate()
  await app.follow('To item')
  await app.untilHeld()
  await app.typeUnwritten('boots')
  await app.go(-1)
  await eventually(() => app.route()).toBe('/list')
  await app.openGate()
  await eventually(() => app.statuses()).toEqual(['written', 'cancelled'])
  await app.expectAt('/list')
})
