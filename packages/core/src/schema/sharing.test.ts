import * as fc from 'fast-check'
import { describe, expect, it, vi } from 'vitest'
import { CHUNK_SIZE } from '../params/chunk.ts'
import { format, from, parse, set } from '../params/index.ts'
import { chunksOf } from '../params/search-params.ts'
import { custom, defineSchema, indexedList, integer, list, range, record, text } from './index.ts'
import { anyChange, keyOf, links, modelOf, schema } from './testing/reference.ts'

/** Runs `check` on every change from a parsed link. Some versions are read, so that what they remember is tested too. */
function forEveryChange(check) {
  return fc.assert(
    fc.property(links, fc.array(fc.tuple(anyChange, fc.boolean()), { maxLength: 5 }), (link, changes) => {
      let before = parse(link)
      for (const [change, isRead] of changes) {
        if (isRead) schema.read(before)
        const after = before.pipe(change.update)
        check(before, after, change)
        before = after
      }
    }),
    { numRuns: fc.readConfigureGlobal().numRuns / 2 },
  )
}

function copiedChunks(before, after) {
  const old = new Set(chunksOf(before))
  return chunksOf(after).filter((chunk) => !old.has(chunk))
}

const times = (length, make) => Array.from({ length }, (_, index) => make(index))

describe('any write of a schema', () => {
  it('gives the pairs that a plain reference does, and leaves the old version alone', async () => {
    await forEveryChange((before, after, change) => {
      const { pairs } = modelOf(change, [...parse(format(before))])
      expect([...after]).toEqual(pairs)
      expect(after.toString()).toBe(new URLSearchParams(pairs).toString())
      expect(after === before).toBe(after.toString() === before.toString())
      for (const version of [before, after]) {
        const fresh = parse(format(version))
        expect(schema.read(version)).toEqual(schema.read(fresh))
        for (const name of new Set(version.keys())) {
          if (keyOf(name)) expect(version.getAll(name)).toEqual(fresh.getAll(name))
        }
      }
    })
  })

  it('shares each chunk that has no pair of a written field, but for one beside each such run of chunks', async () => {
    await forEveryChange((before, after, change) => {
      const { written } = modelOf(change, [...before])
      const chunks = chunksOf(before)
      const kept = new Set(chunksOf(after))
      // New names go at the end, as if into a chunk past the last.
      const isWritten = (at) => at === chunks.length || chunks[at]?.pairs.some(({ name }) => written.has(keyOf(name)))
      const lost = chunks.filter((chunk, at) => !kept.has(chunk) && ![at - 1, at, at + 1].some(isWritten))
      expect(lost).toEqual([])
    })
  })

  it('keeps the spelling of other names, and the arrays of names whose values stay', async () => {
    const foreign = (params) =>
      format(params)
        .split('&')
        .filter((pair) => pair.startsWith('other'))
    await forEveryChange((before, after) => {
      expect(foreign(after)).toEqual(foreign(before))
      for (const name of new Set(before.keys())) {
        if (!keyOf(name) || JSON.stringify(before.getAll(name)) !== JSON.stringify(after.getAll(name))) continue
        expect(after.getAll(name)).toBe(before.getAll(name))
      }
    })
  })

  it('never leaves a chunk empty or too long, or two neighbours that would fit in one', async () => {
    await forEveryChange((_, after) => {
      const sizes = chunksOf(after).map(({ pairs }) => pairs.length)
      expect(sizes.filter((size) => size === 0 || size > CHUNK_SIZE)).toEqual([])
      expect(sizes.filter((size, index) => size + sizes[index + 1] <= CHUNK_SIZE)).toEqual([])
    })
  })
})

describe('a change to one item of a field with 1,000', () => {
  const long = defineSchema({
    ids: list(integer()),
    rows: indexedList(integer()),
    facets: record(list(integer()), { name: 'f.*' }),
  })
  const ids = times(1000, Number)
  const facet = (id) => ['facets', `k${Math.floor(id / 20)}`] as const
  const facets = Object.fromEntries(times(50, (at) => [`k${at}`, ids.slice(at * 20, at * 20 + 20)]))
  const repeated = ids.map((id) => id % 7)

  // Besides the chunk that changes, one may take its overflow, and the name's first pair is renewed.
  it.each([
    ['toggle off', { ids }, (id) => long.toggle('ids', id), 2],
    ['toggle on', { ids }, (id) => long.toggle('ids', id + 1000), 2],
    ['set with one replaced', { ids }, (id) => long.set({ ids: ids.with(id, -1) }), 2],
    ['set with one inserted', { ids }, (id) => long.set({ ids: ids.toSpliced(id, 0, -1) }), 3],
    ['set with one moved to the end', { ids }, (id) => long.set({ ids: [...ids.toSpliced(id, 1), id] }), 3],
    ['set among repeated items', { ids: repeated }, (id) => long.set({ ids: repeated.with(id, -1) }), 2],
    ['set of one indexed item', { rows: ids }, (id) => long.set({ rows: ids.with(id, -1) }), 1],
    ['toggle off in a record', { facets }, (id) => long.toggle(facet(id), id), 2],
    ['toggle on in a record', { facets }, (id) => long.toggle(facet(id), -1), 3],
  ])('copies few chunks: %s', async (_, state, change, most) => {
    const before = parse('a=1').pipe(long.set(state), set('z', 1))
    await fc.assert(
      fc.property(fc.nat(999), (id) => {
        expect(copiedChunks(before, before.pipe(change(id))).length).toBeLessThanOrEqual(most)
      }),
      { numRuns: 25 },
    )
  })
})

it('copies only the chunks of a key, its alias and what it resets, however far apart they are', () => {
  const shop = defineSchema({ q: text({ aliases: ['s'] }), page: integer() }, { resets: { page: ['q'] } })
  const placed = { 100: 'q', 500: 'page', 900: 's' }
  const before = from(times(1000, (at) => [placed[at] ?? `other${at}`, at]))
  const after = before.pipe(shop.set({ q: 'boots' }))
  expect([after.get('q'), after.has('s'), after.has('page')]).toEqual(['boots', false, false])
  expect(copiedChunks(before, after)).toHaveLength(3)
})

it('keeps the spelling of each item that stays', () => {
  const shop = defineSchema({ t: list(text()) })
  expect(format(parse('t=a%20b&t=c&t=a+b&t=%64').pipe(shop.toggle('t', 'c')))).toBe('t=a%20b&t=a+b&t=%64')
})

describe.each([
  ['one value', (item) => item, 'x=1'],
  ['an alias', (_, options) => custom({ ...options, aliases: ['old'] }), 'old=1'],
  ['a list', (item) => list(item), 'x=1&x=2'],
  ['an indexed list', (item) => indexedList(item), 'x[0]=1&x[1]=2'],
  ['a range with names', (item) => range(item, { names: ['from', 'to'] }), 'from=1&to=2'],
  ['a record', (item) => record(item, { name: 'x.*' }), 'x.a=1&x.b=2'],
])('a field of %s whose pairs are unchanged', (_, fieldOf, link) => {
  it('is not decoded again, by a read or by a write', () => {
    const options = { parse: vi.fn(Number), print: String }
    const shop = defineSchema({ x: fieldOf(custom(options), options), t: list(text()), page: integer() })
    const first = parse(`page=1&${link}&t=a`)
    const { x } = shop.read(first)
    options.parse.mockClear()

    const later = first.pipe(
      shop.set(({ page }) => ({ page: page + 1 })),
      shop.toggle('t', 'b'),
      set('other', 1),
    )
    expect(shop.read(later).x).toBe(x)
    expect(shop.read(later.pipe(shop.reset('x'))).x).not.toEqual(x)
    expect(options.parse).not.toHaveBeenCalled()
  })
})
