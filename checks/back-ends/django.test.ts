import { boolean, defineSchema, list, text } from '@querent/core/schema'
import * as fc from 'fast-check'
import { afterAll, describe, expect, it } from 'vitest'
import { submit } from './browser.ts'
import { documented } from './documented.ts'
import { startScript } from './script.ts'
import { count, forAll, linksTo, listsOf, prices, texts } from './states.ts'

const { api } = await documented('django.ts')
// Debian's packages are installed for its own Python, which need not be the first on the path.
const django = await startScript('/usr/bin/python3', 'django_filter.py')
afterAll(django.stop)

const toSort = (term) => ({ by: term.replace('-', ''), direction: term.startsWith('-') ? 'desc' : 'asc' })
const toTerm = ({ by, direction }) => (direction === 'desc' ? `-${by}` : by)
const readByDjango = (link) =>
  django.ask('read', link).then((state) => ({ ...state, ordering: state.ordering.map(toSort) }))

const states = fc.record({
  q: texts.map((q) => q.trim()),
  brand: fc.subarray(await django.ask('brands')),
  ids: listsOf(fc.maxSafeInteger()),
  price: fc
    .record({ min: fc.option(prices), max: fc.option(prices) })
    .map((price) => (price.min === null && price.max === null ? null : price)),
  stock: fc.option(fc.boolean()),
  ordering: fc.uniqueArray(fc.constantFrom('price', '-price', 'name', '-name').map(toSort), {
    selector: ({ by }) => by,
  }),
})

const linkByDjango = ({ q, brand, ids, price, stock, ordering }) =>
  django.ask('link', {
    q,
    brand,
    id__in: ids.join(),
    price_min: price?.min ?? '',
    price_max: price?.max ?? '',
    stock: stock ?? '',
    ordering: ordering.map(toTerm).join(),
  })

it('Django reads what Querent wrote', () =>
  forAll(states, async (state) => {
    for (const link of linksTo(api, state)) expect(await readByDjango(link)).toEqual(state)
  }))

it("Querent reads what `urlencode` wrote, and what the filter's form submits", () =>
  forAll(states, async (state) => {
    const written = await linkByDjango(state)
    for (const link of [written, submit(await django.ask('form', written))]) {
      expect([api.read(link), api.issues(link)]).toEqual([state, []])
    }
  }))

it('the untouched form is no filter', async () => {
  const link = submit(await django.ask('form', ''))
  expect(link).toContain('stock=unknown')
  expect([api.canonical(link).toString(), api.issues(link)]).toEqual(['', []])
})

it.each([
  ['stock=unknown', { stock: null }],
  ['stock=1', { stock: null }],
  ['stock=0', { stock: null }],
  ['stock=false&stock=True', { stock: true }],
  ['id__in=1,2&id__in=3', { ids: [3] }],
  ['id__in=1,2&id__in=', { ids: [] }],
  ['id__in=1,+2', { ids: [1, 2] }],
  ['ordering=name&ordering=-price', { ordering: [toSort('-price')] }],
  ['price_min=1&price_min=2', { price: { min: 2, max: null } }],
  ['q=a&q=+b+', { q: 'b' }],
])('both read %s alike', async (link, part) => {
  const state = { ...api.read(''), ...part }
  expect([api.read(link), api.issues(link), await readByDjango(link)]).toEqual([state, [], state])
})

describe('the limits that the docs give', () => {
  it('an empty list over a default finds no rows, unless the request is built without the default', async () => {
    const [link] = linksTo(defineSchema({ brand: list(text(), { default: ['hoka'] }) }), { brand: [] })
    expect(await django.ask('rows', link)).toEqual([])
    const { request } = await documented('request.ts')
    expect(await django.ask('rows', request(link))).toEqual(['Clifton', 'Plain'])
    expect(await django.ask('rows', request(''))).toEqual(['Clifton'])
  })

  it.each([
    ['stock=2', true],
    ['stock=3', false],
  ])('%s is an issue, unless the field has those texts', async (link, stock) => {
    const older = defineSchema({ stock: boolean({ texts: ['2', '3'], absent: ['unknown', '0', '1'] }) })
    expect(api.issues(link)).toHaveLength(1)
    expect([older.read(link), linksTo(older, { stock })[0]]).toEqual([{ stock }, link])
    expect((await readByDjango(link)).stock).toBe(stock)
  })

  it.each(['stock=true&stock=unknown', 'stock=yes'])('%s is a filter to Django only once canonical', async (link) => {
    expect([api.read(link).stock, (await readByDjango(link)).stock]).toEqual([true, null])
    expect((await readByDjango(api.canonical(link).toString())).stock).toBe(true)
  })

  it('more than 1,000 pairs are refused, but not a longer list with a separator', async () => {
    const brands = (length) => linksTo(api, { brand: Array(length).fill('hoka') })[0]
    expect((await readByDjango(brands(1000))).brand).toHaveLength(1000)
    await expect(readByDjango(brands(1001))).rejects.toThrow('TooManyFieldsSent')
    expect((await readByDjango(linksTo(api, { ids: count(2000) })[0])).ids).toEqual(count(2000))
  })
})
