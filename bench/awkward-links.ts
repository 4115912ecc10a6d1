import { parse } from '@querent/core'
import { conditions, convert, date, defineSchema, indexedList, integer, list, localDate } from '@querent/core/schema'
import { number, oneOf, range, record, repair, sorting, tuple, union } from '@querent/core/schema'
import { flat, times } from './speed/inputs.ts'

const schema = defineSchema({
  id: list(integer(), { aliases: ['old'] }),
  csv: list(integer(), { separator: ',' }),
  once: list(integer(), { unique: true }),
  rows: indexedList(integer()),
  facets: record(list(integer(), { separator: ',' }), { name: 'f.*' }),
  sort: sorting(['price', 'name']),
  filter: conditions({ total: { gt: number() } }),
  period: list(union([oneOf(['7d']), range(date())])),
  point: list(tuple([number(), number()])),
  span: list(convert(range(number()), { to: (ends) => ends?.min ?? 0, from: (min) => ({ min, max: null }) })),
  day: list(localDate()),
})
const mend = repair(schema)

/** Makes a link with about `size` repeats of its awkward text. */
type Link = (size: number) => string

function repeating(pair: (index: number) => string): Link {
  return (size) => times(size, pair).join('&')
}

/** Valid and invalid values in turn. */
function mixed(name: string, valid: (index: number) => string): Link {
  return repeating((index) => `${name}=${valid(index)}${index % 2 ? 'x' : ''}`)
}

const TO_READ: Record<string, Link> = {
  'invalid items under an alias': repeating(() => 'old=x'),
  'invalid items under one long name': (size) => `f.${'a'.repeat(size)}=${'x,'.repeat(size)}`,
  'a column again and again': (size) => `sort=${'price,'.repeat(size)}`,
  'mixed unique items': mixed('once', String),
  'mixed conditions': mixed('filter', (index) => `total:gt:${index}`),
  'mixed unions': mixed('period', () => '2026-01-01..'),
  'mixed tuples': mixed('point', (index) => `${index},1`),
  'mixed converted ranges': mixed('span', (index) => `${index}..`),
  'mixed local dates': mixed('day', () => '2026-02-28'),
}

const TO_REPAIR: Record<string, Link> = {
  'a sound link': repeating((index) => `id=${index}`),
  'every name': repeating((index) => `amp;ROWS[${index}]=1`),
  'a query escaped as a whole': (size) => 'id%3D1%26'.repeat(size),
  'every value, under an alias': repeating((index) => `old=${index}).`),
  'one long valid value and many refused': (size) => `csv=${'1,'.repeat(size)}1${'&csv=x.'.repeat(size)}`,
  'one value that every guess fails on': (size) => `id=${'x,'.repeat(size)}%2541%2Bx))))))?a=b))))))`,
  'values that every guess fails on': repeating((index) => (index % 2 ? 'id=1' : 'id=x,%2541%2Bx))))))?a=b))))))')),
}

function rows(verb: string, links: Record<string, Link>, work: (link: string) => unknown) {
  return Object.entries(links).map(([shape, link]) => {
    function prepare(size: number): () => unknown {
      const text = flat(link(size))
      return () => work(text)
    }
    return [`${verb} ${shape}`, prepare] as const
  })
}

/** The links that are hardest to read or to repair, as rows of the growth table. Each is parsed anew. */
export const AWKWARD_LINKS = [
  ...rows('issues of', TO_READ, schema.issues),
  ...rows('repair of', TO_REPAIR, (link) => mend(parse(link))),
]
