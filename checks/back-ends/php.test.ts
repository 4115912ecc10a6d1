import { defineSchema, integer, list, record, text } from '@querent/core/schema'
import * as fc from 'fast-check'
import { afterAll, describe, expect, it } from 'vitest'
import { documented } from './documented.ts'
import { startScript } from './script.ts'
import { count, forAll, keys, linksTo, listsOf, prices, texts } from './states.ts'

const { api } = await documented('php.ts')
const php = await startScript('php', 'php.php')
afterAll(php.stop)

/** PHP gives texts, and an array whose keys count from 0 arrives here as a list. */
async function readByPhp(link) {
  const { q = null, ids = [], filter, price, stock } = await php.ask('read', link)
  const toEnd = (end) => (end ? Number(end) : null)
  return {
    q,
    ids: ids.map(Number),
    filter: { ...filter },
    price: price ? { min: toEnd(price.min), max: toEnd(price.max) } : null,
    stock: { 1: true, 0: false }[stock] ?? null,
  }
}

const states = fc.record({
  q: fc.option(texts),
  ids: listsOf(fc.maxSafeInteger()),
  filter: fc.dictionary(keys, texts, { maxKeys: 4 }),
  price: fc
    .record({ min: fc.option(prices), max: fc.option(prices) })
    .map((price) => (price.min === null && price.max === null ? null : price)),
  stock: fc.option(fc.boolean()),
})

it('`parse_str` reads what Querent wrote', () =>
  forAll(states, async (state) => {
    for (const link of linksTo(api, state)) expect(await readByPhp(link)).toEqual(state)
  }))

it('Querent reads what `http_build_query` wrote', () =>
  forAll(states, async (state) => {
    const link = await php.ask('link', state)
    expect([api.read(link), api.issues(link)]).toEqual([state, []])
  }))

it.each([
  ['ids[0]=1&ids[1]=2', { ids: [1, 2] }],
  ['ids[]=1&ids[]=2', { ids: [1, 2] }],
  ['stock=0&stock=1', { stock: true }],
  ['q=a&q=b&filter[c]=1&filter[c]=2', { q: 'b', filter: { c: '2' } }],
  ['filter[a.b+c]=red', { filter: { 'a.b c': 'red' } }],
  ['price[min]=1.0E%2B21&price[max]=', { price: { min: 1e21, max: null } }],
])('both read %s alike', async (link, part) => {
  const state = { ...api.read(''), ...part }
  expect([api.read(link), api.issues(link), await readByPhp(link)]).toEqual([state, [], state])
})

describe('the limits that the docs give', () => {
  it('a list named with brackets sees nothing of what `http_build_query` wrote', async () => {
    const bracketed = defineSchema({ ids: list(integer(), { name: 'ids[]' }) })
    expect(bracketed.read(await php.ask('link', { ids: [1, 2] }))).toEqual({ ids: [] })
  })

  it('a dot or a space in a name becomes an underscore', async () => {
    const [link] = linksTo(defineSchema({ f: record(text(), { name: 'f.*' }) }), { f: { 'toe box': 'wide' } })
    expect(await php.ask('read', link)).toEqual({ f_toe_box: 'wide' })
  })

  it('only the last item of a plain list arrives', async () => {
    const [link] = linksTo(defineSchema({ id: list(integer()) }), { id: [1, 2] })
    expect(await php.ask('read', link)).toEqual({ id: '2' })
  })

  it('a bracket in a key is nesting', async () => {
    const [link] = linksTo(api, { filter: { 'a][b': 'c' } })
    expect(await php.ask('read', link)).toEqual({ filter: { a: { b: 'c' } } })
  })

  it('pairs past 1,000 are dropped, with a warning', async () => {
    expect((await readByPhp(linksTo(api, { ids: count(1000) })[0])).ids).toEqual(count(1000))
    await expect(readByPhp(linksTo(api, { ids: count(1001) })[0])).rejects.toThrow('Input variables exceeded 1000')
  })
})
