import { describe, expect, it } from 'vitest'
import { parse, type Update } from '../../params/index.ts'
import { date, defineSchema, indexedList, integer, list, nullable, record, sorting, text } from '../index.ts'

const report = defineSchema(
  {
    from: nullable(date({ default: '2026-01-01' })),
    to: nullable(date()),
    ids: nullable(indexedList(integer())),
    facets: nullable(record(text(), { name: 'f.*' })),
    sort: nullable(sorting(['a'])),
    q: text(),
  },
  { resets: { from: ['q'], q: ['from'] } },
)
const after = (query: string, update: Update) => parse(query).pipe(update).toString()

describe('nullable', () => {
  it.each([null, '', NaN])('writes the blank for %j', (from) => {
    expect(after('from=2026-02-02', report.set({ from: from as null }))).toBe('from=')
  })

  it('has its default after reset, after resets and for invalid text', () => {
    expect(after('from=', report.reset('from'))).toBe('')
    expect(after('from=', report.set({ q: 'a' }))).toBe('q=a')
    expect(report.read('from=soon').from).toBe('2026-01-01')
  })

  it('counts null as a change from the default', () => {
    expect(after('q=a', report.set({ from: null }))).toBe('from=')
    expect(after('from=&q=a', report.set({ from: null }))).toBe('from=&q=a')
  })

  it('writes no blank where null is the default', () => {
    expect(after('to=2026-02-02', report.set({ to: null }))).toBe('')
  })

  it('tells null from an empty list or record', () => {
    const link = after('', report.set({ ids: null, facets: null, sort: null }))
    expect(link).toBe('ids=&f.=&sort=')
    expect(report.read(link)).toMatchObject({ ids: null, facets: null, sort: null })
    expect(after(link, report.set({ ids: [], facets: {}, sort: [] }))).toBe('')
    expect(report.read('f.color=').facets).toEqual({ color: '' })
  })

  it('becomes null when its last item goes, over a default that has items', () => {
    const shop = defineSchema({
      tags: nullable(list(text(), { default: ['a'], separator: ',' })),
      ids: nullable(indexedList(integer(), { default: [1] })),
      facets: nullable(record(list(text()), { name: 'f.*', default: { color: ['red'] } })),
      sort: nullable(sorting(['a'], { default: [{ by: 'a', direction: 'desc' }] })),
    })
    const link = parse('').pipe(
      shop.toggle('tags', 'a'),
      shop.toggle('ids', 1),
      shop.toggle(['facets', 'color'], 'red'),
      shop.cycleSort('sort', 'a'),
    )
    const nothing = { tags: null, ids: null, facets: null, sort: null }
    expect([link.toString(), shop.read(link)]).toEqual(['tags=&ids=&f.=&sort=', nothing])
    expect(shop.read('tags=,&ids[0]=&f.color=&sort=,')).toEqual(nothing)
  })

  it('gives a hook null after an empty default, and after another schema', () => {
    const field = nullable(text({ default: '' }))
    const [a, b] = [defineSchema({ a: field }), defineSchema({ b: field })]
    const before = a['~select'](parse(''))
    expect(a['~select'](parse('a='), before).state).toEqual({ a: null })
    expect(b['~select'](parse('b='), before).state).toEqual({ b: null })
  })

  it('toggles and cycles from null', () => {
    expect(after('ids=', report.toggle('ids', 1))).toBe('ids%5B0%5D=1')
    expect(after('sort=', report.cycleSort('sort', 'a'))).toBe('sort=a')
  })
})
