import type { Page } from '@playwright/test'
import { NUXT } from '../origins.ts'
import { expect, expectQuery, stopClock, test } from './fixtures.ts'

const PAGES = {
  'TanStack Query in React': '/react/query',
  'TanStack Query in React, under Suspense': '/react/suspense',
  SWR: '/react/swr',
  'SWR under Suspense': '/react/swr-suspense',
  'TanStack Query in Vue': '/vue/query',
  'TanStack Query in Vue, under Suspense': '/vue/suspense',
  'useFetch in Nuxt': `${NUXT}/products`,
  'useAsyncData in Nuxt': `${NUXT}/catalogue`,
}

const DEFAULTS = { q: '', brand: [], price: null, sort: [], page: 1 }
const BOOTS = { ...DEFAULTS, q: 'boots' }
const HOKA = { ...DEFAULTS, brand: ['hoka'] }

async function expectRows(page: Page, state: object, { busy = false } = {}): Promise<void> {
  await expect(page.locator('main')).toHaveText(JSON.stringify(state), { useInnerText: true })
  await expect(page.getByRole('list')).toHaveAttribute('aria-busy', String(busy))
}

async function open(page: Page, url: string, state: object): Promise<void> {
  await page.goto(url)
  await expectRows(page, state)
  await expect(page.getByRole('searchbox')).toBeEnabled()
}

/** Records each text that the results show, however briefly. The returned function gives them. */
async function watchRows(page: Page): Promise<() => Promise<string[]>> {
  const seen = await page.locator('main').evaluateHandle((main: HTMLElement) => {
    const texts = [main.innerText]
    new MutationObserver(() => {
      if (texts.at(-1) !== main.innerText) texts.push(main.innerText)
    }).observe(main, { subtree: true, childList: true, characterData: true, attributes: true })
    return texts
  })
  return () => seen.jsonValue()
}

const asRows = (...states: object[]) => states.map((state) => JSON.stringify(state))

for (const [name, url] of Object.entries(PAGES)) {
  test.describe(name, () => {
    test('five debounced letters make one request, and the old rows stay until it is answered', async ({
      page,
      api,
    }) => {
      await open(page, url, DEFAULTS)
      const seen = await watchRows(page)
      const release = api.hold()

      await stopClock(page)
      for (const key of 'boots') {
        await page.getByRole('searchbox').press(key)
        await page.clock.runFor(200)
      }
      await expectRows(page, DEFAULTS, { busy: true })
      expect(api.states).toEqual([DEFAULTS])

      await page.clock.resume()
      await expect.poll(() => api.states).toEqual([DEFAULTS, BOOTS])
      await expectRows(page, DEFAULTS, { busy: true })

      release()
      await expectRows(page, BOOTS)
      expect(await seen()).toEqual(asRows(DEFAULTS, BOOTS))
      expect(api.states).toEqual([DEFAULTS, BOOTS])
    })

    test('a click makes one request at once, and Back makes one', async ({ page, api }) => {
      await open(page, url, DEFAULTS)
      const seen = await watchRows(page)
      const release = api.hold()

      await stopClock(page)
      await page.getByRole('checkbox').click()
      // Nuxt waits for a frame before each navigation.
      await page.clock.runFor(50)
      await expect.poll(() => api.states).toEqual([DEFAULTS, HOKA])
      await page.clock.resume()
      await expectRows(page, DEFAULTS, { busy: true })
      release()
      await expectRows(page, HOKA)

      await page.clock.fastForward(60_000)
      await page.goBack()
      await expect.poll(() => api.states).toEqual([DEFAULTS, HOKA, DEFAULTS])
      await expectRows(page, DEFAULTS)

      // A second request for Back, or one for a name outside the schema, would reach the server before this search.
      await page.getByRole('button').click()
      await expectQuery(page, '?panel=open')
      await page.getByRole('searchbox').fill('boots')
      await expectRows(page, BOOTS)
      expect(api.states).toEqual([DEFAULTS, HOKA, DEFAULTS, BOOTS])
      expect(await seen()).toEqual(asRows(DEFAULTS, HOKA, DEFAULTS, BOOTS))
    })

    test('the server reads the same state, from a link and after a change', async ({ page, api }) => {
      const linked = {
        q: '50% & a+b=c #日本',
        brand: ['a,b', '["x"]'],
        price: { min: 0.5, max: null },
        sort: [
          { by: 'price', direction: 'desc' },
          { by: 'name', direction: 'asc' },
        ],
        page: 3,
      }
      const query = `q=${encodeURIComponent(linked.q)}&brand=a,b&brand=["x"]&price=.5..&sort=-price,name&page=03&ref=mail`
      await open(page, `${url}?${query}`, linked)

      const changed = { ...linked, brand: [...linked.brand, 'hoka'] }
      await page.getByRole('checkbox').click()
      await expectRows(page, changed)
      expect(api.states).toEqual([linked, changed])
    })
  })
}

test('Nuxt renders the rows on the server, and its route gives an invalid field its default', async ({ request }) => {
  for (const path of ['products', 'catalogue']) {
    const html = await (await request.get(`${NUXT}/${path}?q=boots`)).text()
    expect(html.replaceAll('&quot;', '"')).toContain(`<li>${JSON.stringify(BOOTS)}</li>`)
  }
  const response = await request.get(`${NUXT}/api/products?q=boots&page=0&price=cheap`)
  expect(await response.json()).toEqual([{ name: JSON.stringify(BOOTS) }])
})
