import { expect } from '@playwright/test'
import { eventually, type App } from '../harness/app.ts'
import { test } from '../harness/fixtures.ts'
import { addressOf } from '../harness/target.ts'
import { CSV } from '../shared/report.ts'
import { holdActions, untilNextSees } from './next-app/actions.ts'

test('hooks above and inside a Suspense boundary hydrate with one provider', async ({ app, page }) => {
  await app.open('/action?page=2')
  await app.expectOutput('page', '2')
  await expect(page.getByRole('status')).toHaveText('done at 2')
})

for (const name of ['Write and refresh', 'Write through the server']) {
  test(`an action can await its write: ${name}`, async ({ app, page }) => {
    await app.open('/action')
    await app.forgetRenders()
    await page.getByRole('button', { name }).click()
    await expect(page.getByRole('status')).toHaveText('done at 2')
    await app.expectOutput('loaded', '{"page":2,"c":[]}')
    expect(await app.statuses()).toEqual(['written'])
    expect(await app.shownBy('page')).toEqual(['2'])

    await app.go(-1)
    await app.expectAt('/action')
  })
}

test('a write does not discard a link that an action is holding back', async ({ app, page }) => {
  await app.open('/action')
  await app.closeGate()
  await page.getByRole('button', { name: 'Wait' }).click()
  await app.follow('To item')
  await app.startSetting({ page: 2 })
  await app.expectAt('/action?page=2')
  await app.openGate()
  await app.expectAt('/items/7?q=x')
})

test('an action that holds a link back can await a write', async ({ app, page }) => {
  await app.open('/action')
  await app.closeGate()
  await page.getByRole('button', { name: 'Pause and write' }).click()
  await app.follow('To item')
  await app.openGate()
  await app.expectAt('/items/7?q=x')
})

test('a prevented link during an action loses no write, and Next sees it afterwards', async ({ app, page }) => {
  await app.open('/action')
  await app.closeGate()
  await page.getByRole('button', { name: 'Wait' }).click()
  await app.follow('Prevented')
  expect(await app.set({ page: 2 })).toBe('written')
  await app.expectAt('/action?page=2')
  await app.openGate()
  await untilNextSees(app, '2')
})

test('Next sees a write that follows a prevented link', async ({ app }) => {
  await app.open('/action')
  await app.follow('Prevented')
  await app.set({ page: 2 }, { shallow: false })
  await app.expectOutput('loaded', '{"page":2,"c":[]}')
})

test("a write during a form's server action does not discard its redirect", async ({ app, page }) => {
  await app.open('/action')
  await holdActions(app)
  await page.getByRole('button', { name: 'Redirect', exact: true }).click()
  await app.untilHeld()
  expect(await app.set({ page: 2 })).toBe('written')
  await app.openGate()
  await app.expectAt('/items/7?q=x')
})

test('writes reach Next and the server after a Link to a download, the second time too', async ({ app, page }) => {
  await page.route(/report\.csv/, (route) => route.fulfill(CSV))
  await app.open('/action')
  app.documentsOpened += 2
  await Promise.all([page.waitForEvent('download'), app.follow('Report')])
  await app.follow('Prevented')
  expect(await app.set({ page: 2 })).toBe('written')
  await untilNextSees(app, '2')

  await app.follow('Report')
  await app.idle()
  await app.set({ page: 3 }, { shallow: false })
  await app.expectOutput('loaded', '{"page":3,"c":[]}')
})

test('the address of a render that is never committed reaches no reader', async ({ app, page }) => {
  await app.open('/action?page=2')
  await app.forgetRenders()
  await app.follow('Stall')
  await eventually(() => app.shownBy('stall')).toEqual(['rendered'])
  await page.getByRole('button', { name: 'Remove the box' }).click()
  await app.idle()
  expect(await app.shownBy('list')).toEqual(['page=2'])
  await app.expectAt('/action?page=2')
})

test('pending lasts until the result of a write through the server is shown', async ({ app, page }) => {
  await app.open('/action')
  await app.closeGate()
  await app.set({ page: 2 }, { shallow: false })
  await app.untilHeld()
  await expect(page.locator('form')).toHaveAttribute('aria-busy', 'true')
  await app.openGate()
  await expect(page.locator('form')).toHaveAttribute('aria-busy', 'false')
  await app.expectOutput('loaded', '{"page":2,"c":[]}')
})

test('Back during a slow push through the server undoes that push', async ({ app }) => {
  await app.open('/other')
  await app.startNavigating('/list')
  await app.expectOutput('name', 'list')
  await app.closeGate()
  await app.startSetting({ page: 2 }, { shallow: false, history: 'push' })
  await app.untilHeld()
  await app.go(-1)
  await app.expectAt('/list')
  await app.openGate()

  expect(await app.set({ c: 'red' })).toBe('written')
  await app.expectAt('/list?c=red')
  await app.expectOutput('loaded', '{"page":1,"c":[]}')
})

test('what is typed long into a slow link to the same page goes on top of it', async ({ app }) => {
  await app.open('/list?page=2')
  await app.closeGate()
  await app.startNavigating('/list?c=red')
  await app.untilHeld()
  expect(await app.set({ size: 10 })).toBe('written')
  await app.typeUnwritten('boots')
  await app.openGate()
  await app.expectOutput('query', 'c=red&size=10&q=boots')

  await app.set({ page: 3 })
  await app.expectAt('/list?c=red&size=10&q=boots&page=3')
  await untilNextSees(app, '3')
  await app.go(-1)
  await app.expectAt('/list?page=2')
})

test('a slow link to the same page leaves behind what was waiting when it started', async ({ app }) => {
  await app.open('/list?page=2')
  await app.closeGate()
  await app.typeUnwritten('boots')
  await app.startNavigating('/list?c=red')
  await app.untilHeld()
  expect(await app.set({ size: 10 })).toBe('written')
  await app.openGate()
  await app.expectAt('/list?c=red&size=10')

  await app.go(-1)
  await app.expectAt('/list?page=2&q=boots')
  await app.expectOutput('q', 'boots')
})

test("the view follows other code's pushState", async ({ app, page }) => {
  await app.open('/list')
  await app.idle()
  await page.evaluate(() => history.pushState(null, '', '?page=5'))
  await app.expectOutput('page', '5')
})

test("a write through the server keeps the entry's state", async ({ app, page }) => {
  await app.open('/list')
  await page.evaluate(() => history.replaceState({ ...history.state, from: '/x' }, ''))
  await app.set({ page: 2 }, { shallow: false })
  await app.expectOutput('loaded', '{"page":2,"c":[]}')
  await eventually(() => page.evaluate(() => probe.router!.from())).toBe('/x')
})

test('a write that the server redirects settles, and the view follows the redirect', async ({ app }) => {
  await app.open('/list')
  expect(await app.set({ page: 99 }, { shallow: false })).toBe('written')
  await app.expectAt('/list?page=5')
})

for (const shallow of [true, false]) {
  test(`with shallow: ${shallow}, a write waits for a slow Link, and then leaves it loading`, async ({ app, page }) => {
    await app.open('/list')
    await app.closeGate()
    const before = await page.evaluate(() => performance.now())
    await app.follow('To item')
    await app.untilHeld()
    expect(await app.set({ page: 2 }, { shallow })).toBe('written')
    expect(await page.evaluate(() => probe.historyCalls.at(-1))).toBeGreaterThan(before + 799)

    await app.idle()
    await app.openGate()
    await app.expectAt('/items/7?q=x')
  })
}

test('Back to another page cancels the write of an action that holds that page back', async ({ app, page }) => {
  await app.open('/other')
  await app.startNavigating('/action')
  await app.expectOutput('name', 'list')
  await app.closeGate()
  await page.getByRole('button', { name: 'Pause and write' }).click()
  await app.go(-1)
  await eventually(() => app.route()).toBe('/other')
  await app.openGate()
  await app.expectOutput('name', 'other')
  await eventually(() => app.statuses()).toEqual(['cancelled'])
  await app.expectAt('/other')
})

for (const button of ['Redirect on click', 'Redirect in a transition']) {
  for (const shallow of [true, false]) {
    test(`with shallow: ${shallow}, a write does not discard: ${button}`, async ({ app, page }) => {
      await app.open('/action')
      await holdActions(app)
      await page.getByRole('button', { name: button }).click()
      await app.untilHeld()
      expect(await app.set({ page: 2 }, { shallow })).toBe('written')
      await app.openGate()
      await app.expectAt('/items/7?q=x')
    })
  }
}

test('a write in the handler that calls a server action does not discard its redirect', async ({ app, page }) => {
  await app.open('/action')
  await holdActions(app)
  await page.getByRole('button', { name: 'Write and redirect' }).click()
  await eventually(() => app.statuses()).toEqual(['written'])
  await app.openGate()
  await app.expectAt('/items/7?q=x')
})

test('a write does not discard a refresh', async ({ app, page }) => {
  await app.open('/action')
  await app.set({ page: 2 })
  await untilNextSees(app, '2')
  await app.closeGate()
  await page.getByRole('button', { name: 'Refresh', exact: true }).click()
  await app.untilHeld()
  expect(await app.set({ size: 10 })).toBe('written')
  await app.openGate()
  await app.expectOutput('loaded', '{"page":2,"c":[]}')
  await app.expectAt('/action?page=2&size=10')
})

test.describe('an entry that was left before the server had rendered it', () => {
  test.beforeEach(async ({ app }) => {
    await app.open('/list')
    await app.closeGate()
    await app.set({ page: 2 }, { shallow: false, history: 'push' })
    await app.untilHeld()
  })

  async function expectRendered(app: App): Promise<void> {
    await app.expectAt('/list?page=2')
    await app.expectOutput('loaded', '{"page":2,"c":[]}')
  }

  for (const reload of [false, true]) {
    test(`is rendered on Back from a second push${reload ? ' and a reload' : ''}`, async ({ app }) => {
      await app.set({ page: 3 }, { shallow: false, history: 'push' })
      await app.openGate()
      await app.expectOutput('loaded', '{"page":3,"c":[]}')
      if (reload) await app.reload()
      await app.go(-1)
      await expectRendered(app)
      await app.go(-1)
      await app.expectOutput('loaded', '{"page":1,"c":[]}')
      await app.go(2)
      await app.expectOutput('loaded', '{"page":3,"c":[]}')
    })
  }

  test('lends its content to no other entry, if it is left again while it renders', async ({ app, page }) => {
    await app.set({ page: 3 }, { shallow: false, history: 'push' })
    await app.openGate()
    await app.expectOutput('loaded', '{"page":3,"c":[]}')
    await app.reload()
    // Next files the first answer as the content of page 1. The user leaves before the refresh that mends that.
    let requests = 0
    await page.route(/page=2.*_rsc/, async (route) => {
      if (requests++ > 0) await page.waitForURL(/\/list$/)
      await route.continue()
    })
    await app.go(-1)
    await eventually(() => requests).toBeGreaterThan(1)
    await app.go(-1)
    await app.expectAt('/list')
    await app.expectOutput('loaded', '{"page":1,"c":[]}')
  })

  test('is rendered on Back from a link', async ({ app }) => {
    await app.follow('To item')
    await app.openGate()
    await app.expectAt('/items/7?q=x')
    await app.go(-1)
    await expectRendered(app)
  })

  test('is rendered on Forward', async ({ app }) => {
    await app.go(-1)
    await app.expectAt('/list')
    await app.openGate()
    await app.idle()
    await app.go(1)
    await expectRendered(app)
  })
})

test('a write through the server makes one request, and a shallow one after it makes none', async ({ app, page }) => {
  const requests = () => page.evaluate(() => probe.gate.visits)
  await app.open('/list?c=red')
  await page.evaluate(() => probe.toggle('c', 'blue', { shallow: false }))
  await app.expectOutput('loaded', '{"page":1,"c":["red","blue"]}')
  expect(await requests()).toBe(1)
  // This holds only while Next drops our mark from an entry that it has rendered.
  await app.set({ page: 2 })
  await untilNextSees(app, '2')
  expect(await requests()).toBe(1)
})

test('a debounced write that a push has hurried costs no request, and is rendered on Back', async ({ app, page }) => {
  await app.open('/list')
  await app.startSetting({ c: 'red' }, { shallow: false, debounce: 600_000 })
  await app.set({ page: 2 }, { history: 'push' })
  await app.expectOutput('loaded', '{"page":2,"c":["red"]}')
  expect(await page.evaluate(() => probe.gate.visits)).toBe(1)
  await app.go(-1)
  await app.expectAt('/list?c=red')
  await app.expectOutput('loaded', '{"page":1,"c":["red"]}')
})

test('an earlier write that arrives between a hurried write and its push undoes neither', async ({ app, page }) => {
  await app.open('/list')
  await app.closeGate()
  await app.set({ c: 'red' }, { shallow: false })
  await app.untilHeld()
  await app.startSetting({ q: 'boots' }, { debounce: 600_000 })
  await page.evaluate(() => {
    // As the hurried write is made, the server answers, and the timer for the push is late, as on a busy machine.
    function answer() {
      const onTime = setTimeout
      Object.assign(window, { setTimeout: (run: () => void) => onTime(run, 500) })
      queueMicrotask(() => Object.assign(window, { setTimeout: onTime }))
      probe.gate.open()
    }
    navigation.addEventListener('currententrychange', answer, { once: true })
  })
  await app.set({ page: 2 }, { history: 'push' })
  await app.expectAt('/list?c=red&q=boots&page=2')
  await app.expectOutput('loaded', '{"page":2,"c":["red"]}')
  await app.go(-1)
  await app.expectAt('/list?c=red&q=boots')
  await app.expectOutput('loaded', '{"page":1,"c":["red"]}')
})

test('a write that also refreshes keeps the fragment', async ({ app, page }) => {
  await app.open('/list?c=red&c=blue#top')
  await page.evaluate(() => probe.toggle('c', 'red', { shallow: false }))
  await app.expectOutput('loaded', '{"page":1,"c":["blue"]}')
  await expect(page.locator('[data-pending]')).toHaveAttribute('data-pending', 'false')
  await app.expectAt('/list?c=blue#top')
})

test('a write that also refreshes can overtake a slow one', async ({ app, page }) => {
  await app.open('/list?page=7')
  await app.closeGate()
  await app.set({ page: 2 }, { shallow: false })
  await app.untilHeld()
  await app.set({ page: null }, { shallow: false })
  await app.openGate()
  await app.expectOutput('loaded', '{"page":1,"c":[]}')
  await expect(page.locator('[data-pending]')).toHaveAttribute('data-pending', 'false')
})

test('Back after two pushes under a slow server component shows the first', async ({ app }) => {
  await app.open('/list')
  await app.set({ page: 2, delay: 600 }, { shallow: false, history: 'push' })
  await app.idle()
  await app.set({ page: 3 }, { shallow: false, history: 'push' })
  await app.expectOutput('loaded', '{"page":3,"c":[]}')
  await app.go(-1)
  await app.expectOutput('loaded', '{"page":2,"c":[]}')
})

test('Back and Forward render each change of repeated values', async ({ app, page }) => {
  await app.open('/list?c=red&c=blue')
  await page.evaluate(() => probe.toggle('c', 'red', { shallow: false, history: 'push' }))
  await app.expectOutput('loaded', '{"page":1,"c":["blue"]}')
  await app.go(-1)
  await app.expectOutput('loaded', '{"page":1,"c":["red","blue"]}')
  await app.go(1)
  await app.expectOutput('loaded', '{"page":1,"c":["blue"]}')
})

test('a link to the same page wins over what was written before it, during an action', async ({ app, page }) => {
  await app.open('/action')
  await app.closeGate()
  await page.getByRole('button', { name: 'Wait' }).click()
  await app.set({ size: 10 })
  await app.startNavigating('/action?page=3')
  await app.openGate()
  await app.expectOutput('loaded', '{"page":3,"c":[]}')
  await app.expectAt('/action?page=3')
  await app.go(-1)
  await app.expectAt('/action?size=10')
})

test.describe('the settled state follows the address', () => {
  const untilSettled = (app: App, page: string) =>
    eventually(async () => (await app.shownBy('fetcher')).at(-1)).toBe(page)

  test('while the server has yet to answer a write', async ({ app }) => {
    await app.open('/action')
    await app.closeGate()
    for (const page of ['2', '3']) {
      await app.set({ page }, { shallow: false })
      await untilSettled(app, page)
    }
    await app.openGate()
    await app.expectOutput('loaded', '{"page":3,"c":[]}')
    expect(await app.shownBy('fetcher')).toEqual(['1', '2', '3'])
  })

  test('while a server component renders a write', async ({ app }) => {
    await app.open('/action')
    await app.set({ page: 2, delay: 60_000 }, { shallow: false })
    await untilSettled(app, '2')
  })

  test('while a server component with no boundary renders a push', async ({ app, page }) => {
    await app.open('/list')
    await app.set({ page: 2, delay: 60_000 }, { shallow: false, history: 'push' })
    await expect(page.locator('[data-settled]').last()).toHaveAttribute('data-settled', 'page=2&delay=60000')
  })

  test('during a slow link', async ({ app }) => {
    await app.open('/action')
    await app.closeGate()
    await app.follow('To item')
    await app.set({ page: 2 })
    await untilSettled(app, '2')
  })

  test('during a server action', async ({ app, page }) => {
    await app.open('/action')
    await holdActions(app)
    await page.getByRole('button', { name: 'Redirect in a transition' }).click()
    await app.untilHeld()
    await app.set({ page: 2 })
    await untilSettled(app, '2')
    await app.openGate()
    await app.expectAt('/items/7?q=x')
  })

  test('during a link to a download, and Next catches up after it', async ({ app, page }) => {
    await page.route(/report\.csv/, (route) => route.fulfill(CSV))
    await app.open('/action')
    app.documentsOpened++
    await app.closeGate()
    await app.follow('Report')
    await app.set({ page: 2 }, { shallow: false })
    await untilSettled(app, '2')
    await Promise.all([page.waitForEvent('download'), app.openGate()])
    await untilNextSees(app, '2')
    await app.expectOutput('loaded', '{"page":2,"c":[]}')
  })
})

test('Next sees a write after an action has redirected to the URL that it was at', async ({ app, page }) => {
  await app.open('/action')
  await Promise.all([page.waitForResponse(/\/action$/), page.getByRole('button', { name: 'Redirect here' }).click()])
  await app.set({ page: 2 })
  await untilNextSees(app, '2')
})

test('Next sees a write that was made during a server action that changes nothing', async ({ app, page }) => {
  await app.open('/action')
  await holdActions(app)
  await page.getByRole('button', { name: 'Ask' }).click()
  await app.untilHeld()
  await app.set({ page: 2 })
  await app.openGate()
  await untilNextSees(app, '2')
  await app.expectOutput('loaded', '{"page":1,"c":[]}')
})

test('Back to an entry that a plain link to a fragment made renders its query', async ({ app, page }) => {
  await app.open('/list')
  await page.evaluate(() => void (location.hash = 'top'))
  await app.set({ page: 2 }, { shallow: false, history: 'push' })
  await app.expectOutput('loaded', '{"page":2,"c":[]}')
  await app.go(-1)
  await app.expectOutput('loaded', '{"page":1,"c":[]}')
  await app.expectAt('/list#top')
})

test('a search cache gives each of 50 concurrent requests its own state', async ({ target }) => {
  const pages = Array.from({ length: 50 }, (_, index) => index + 2)
  await Promise.all(
    pages.map(async (page) => {
      const html = await (await fetch(addressOf(target, `/cached?page=${page}`))).text()
      expect(html).toMatch(/<p id="before">[^<]*`get` was called before `load`/)
      expect(html).toContain(`<p id="loaded">page ${page}</p>`)
      expect(html).toContain(`<p id="after">page ${page}</p>`)
    }),
  )
})

for (const written of [false, true]) {
  test(`an update during a push goes on top of that page's redirect, ${written ? 'written' : 'waiting'}`, async ({
    app,
    target,
  }) => {
    test.skip(target.name === 'next-app-cache', 'The push arrives with its shell, before the page redirects.')
    await app.open('/list')
    await app.closeGate()
    await app.startNavigating('/list?moved=1')
    await app.untilHeld()
    await (written ? app.set({ size: 10 }) : app.startSetting({ size: 10 }))
    await app.openGate()
    await app.expectAt('/list?page=6&size=10')
  })
}
