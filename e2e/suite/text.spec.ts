import { expect } from '@playwright/test'
import { eventually } from '../harness/app.ts'
import { test } from '../harness/fixtures.ts'
import { scenario } from '../harness/scenarios.ts'

test(
  'a write leaves other parameters and the fragment as they were',
  scenario('spelling'),
  async ({ app, limited }) => {
    await app.open('/list?sig=a%20b~c&flag&w=caf%E9#top')
    expect(await app.set({ page: 2 })).toBe('written')

    const values = { sig: 'a b~c', flag: '', w: 'caf\uFFFD', page: '2' }
    await eventually(async () => (await app.pairs()).sort()).toEqual(Object.entries(values).sort())
    const route = await app.route()
    expect(route).toMatch(/^\/list\?[^#]*#top$/)

    const exact = '/list?sig=a%20b~c&flag&w=caf%E9&page=2#top'
    if (limited) expect(route, 'the mark is out of date').not.toBe(exact)
    else expect(route).toBe(exact)
  },
)

for (const [written, value] of [
  ['100%', '100%'],
  ['%2525', '%25'],
  ['a+b', 'a b'],
] as const) {
  test(`q=${written} reads as "${value}", also after a write`, scenario('escapes'), async ({ app }) => {
    await app.open(`/list?q=${written}`)
    await app.expectOutput('q', value)
    await app.set({ page: 2 })
    await eventually(async () => Object.fromEntries(await app.pairs())).toEqual({ q: value, page: '2' })
    await app.expectOutput('q', value)
  })
}

test('written text reads back unchanged after a reload', scenario('escapes'), async ({ app }) => {
  const values = { q: 'a+b', next: 'https://x/y/?a=$1', id: '12345678901234567890', v: '1.0', word: '"é" #&%25' }
  await app.open('/list')
  expect(await app.set(values)).toBe('written')
  await eventually(() => app.pairs()).toEqual(Object.entries(values))

  await app.reload()
  await app.expectOutput('query', new URLSearchParams(values).toString())
})

test('constructor and __proto__ are ordinary names', scenario('prototype-names'), async ({ app }) => {
  await app.open('/list?constructor=1&__proto__=2')
  expect(await app.set({ a: 1 })).toBe('written')
  await app.expectAt('/list?constructor=1&__proto__=2&a=1')
})
