import * as fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import { format, from, parse } from '../../params/index.ts'
import { boolean, custom, defineSchema, indexedList, instant, integer, json, list, number } from '../index.ts'
import { oneOf, range, record, repair, sorting, text } from '../index.ts'

const shop = defineSchema({
  q: text(),
  page: integer({ min: 1, aliases: ['p'] }),
  stock: boolean({ absent: ['unknown'] }),
  city: oneOf(['New York', '-price']),
  at: instant(),
  id: list(integer()),
  weight: list(number()),
  csv: list(integer(), { separator: ',' }),
  last: list(integer(), { separator: ';', repeated: 'last' }),
  two: list(integer(), { validate: z.array(z.number()).length(2) }),
  few: list(integer(), { validate: z.array(z.number()).max(3) }),
  ids: indexedList(integer()),
  f: record(list(integer()), { name: 'f.*' }),
  price: range(number()),
  size: range(integer(), { names: ['min', 'max'] }),
  sort: sorting(['price', 'name']),
  by: sorting(['price'], { names: ['by', 'order'] }),
  spans: list(range(number())),
  parts: list(number(), { separator: ';' }),
  light: list(number({ max: 1000 })),
  note: json(z.string()),
  view: json(z.object({ x: z.number() })),
})

describe('repair', () => {
  it.each([
    ['page=2?utm_source=x', 'page=2&utm_source=x'],
    ['page=2?next=/a?b=c&q=a', 'page=2&next=/a?b=c&q=a'],
    ['sort=-price?SORT=a,b', 'sort=-price&SORT=a,b'],
    ['page=2?ID=1,2?stock=1).', 'page=2&id=1&id=2&stock=1'],
    ['page=2).', 'page=2'],
    ['p=2>', 'p=2'],
    ['page=2?', 'page=2'],
    ['page=2”。', 'page=2'],
    ['page=2**%E2%80%8B', 'page=2'],
    ['city=-price,', 'city=-price'],
    ['sort=-price,name.', 'sort=-price,name'],
    ['price=50..).', 'price=50..'],
    ['view={"x":1}).', 'view={"x":1}'],
    ['stock=unknown.', 'stock=unknown'],
    ['min=1&max=5!', 'min=1&max=5'],
    ['by=price&order=desc.', 'by=price&order=desc'],
    ['by=price;&order=desc.', 'by=price&order=desc'],
    ['two=1&two=2.', 'two=1&two=2'],
    ['id=x&id=2.', 'id=x&id=2'],
    ['at=2026-02-28T09%253A30%253A00Z', 'at=2026-02-28T09:30:00Z'],
    ['at=2026-02-28T10%253A30%252B01%253A00).', 'at=2026-02-28T10:30%2B01:00'],
    ['city=New%2BYork', 'city=New+York'],
    ['csv=1%252C2', 'csv=1,2'],
    ['id=1,2', 'id=1&id=2'],
    ['id=7&q=a&id=101,202,&id=3', 'id=7&q=a&id=101&id=202&id=3'],
    ['weight=1.5,2', 'weight=1.5&weight=2'],
    ['ids[0]=1,2&f.a=3,4', 'ids[0]=1&ids[0]=2&f.a=3&f.a=4'],
    ['shop?page=2.', 'page=2'],
    ['id=5,10,15', 'id=5&id=10&id=15'],
    ['id=1,+500', 'id=1&id=+500'],
    ['weight=1,2,3', 'weight=1&weight=2&weight=3'],
    ['spans=1..2,3..4', 'spans=1..2&spans=3..4'],
    ['note=%2522a%2Bb%2522', 'note="a+b"'],
  ])('mends %s', (damaged, whole) => {
    expect([...parse(damaged).pipe(repair(shop))]).toEqual([...parse(whole)])
  })

  it.each([
    ['is valid', 'q=what?a=b).&sort=-price,&price=50.&csv=1,2,'],
    ['is not read', 'page=1&page=2).&p=3).'],
    ['would still be refused', 'page=0).&id=1,x&page=0?a=b'],
    ['is refused once and then hidden', 'page=x.&page=3&page=x.'],
    ['is all punctuation', 'stock=).&page=?a=b'],
    ['may mean more than its digits', 'page=4%2B&id=5%25&min=2-'],
    ['could be one number', 'weight=1,5&id=1,000&id=12,345,000'],
    ['has thousands and decimals', 'weight=2,500.75&weight=1.000,50&weight=-1,234,567.89&light=2,500.75'],
    ['has thousands', 'id=-1,000&id=%2B1,000&id=1,500&id=12,345,678&id=5,1,000&id=12,00&light=1,500'],
    ['is one number before its punctuation', 'weight=12,99.&weight=12,99).&weight=12,99?ref=a&id=1,500.'],
    ['has such numbers for its parts', 'weight=1,5,+2,5&spans=1,5..2,5&spans=1,500..&parts=1,5;2,5'],
    ['would repeat a long name for each item', `f.${'a'.repeat(200)}=1,2`],
    ['is not a list', 'page=1,2'],
    ['would lose items', 'last=1,2'],
    ['would make its list invalid', 'few=1,2&few=3,4'],
    ['has more appended to it than trackers do', `id=1${'?id=1'.repeat(10_000)}`],
  ])('leaves a value that %s', (_, query) => {
    const params = parse(query)
    expect(params.pipe(repair(shop))).toBe(params)
  })

  it('keeps the spelling of the other pairs', () => {
    expect(format(parse('sig=a%20b~c&id=%31&id=2).&flag').pipe(repair(shop)))).toBe('sig=a%20b~c&id=%31&id=2&flag')
  })

  it('mends 2,000 values, and a value of 10,000 items', () => {
    const ids = Array.from({ length: 10_000 }, (_, index) => index)
    const some = ids.slice(0, 2000)
    expect(shop.read(from({ id: some.map((id) => `${id}.`) }).pipe(repair(shop))).id).toEqual(some)
    expect(shop.read(from({ id: ids.join() }).pipe(repair(shop))).id).toEqual(ids)
  })
})

it.each([
  ['one long sound value and many refused', `id=${'1,'.repeat(2000)}1${'&id=x).&id=2).'.repeat(300)}`, 300],
  ['values that every guess fails on', '&id=x%2541%2Bx))))))?a=b))))))'.repeat(300), 300],
])('reads a link of %s only a few times over', (_, link, issues) => {
  let characters = 0
  const counted = custom({ parse: (item) => ((characters += item.length), Number(item)), print: String })
  const schema = defineSchema({ id: list(counted, { separator: ',' }) })
  expect(schema.issues(parse(link).pipe(repair(schema)))).toHaveLength(issues)
  expect(characters).toBeLessThan(12 * link.length)
})

describe('for any link, repair', () => {
  const names = 'q page p stock id weight csv last two few ids[0] f.a price min max sort by order ref'.split(' ')
  const cores = fc.constantFrom('1', '2', '1,2', '1..2', '1%2C2', '-price', 'price', 'desc', 'unknown', 'x', '')
  const damage = fc.constantFrom('.', ')', ',', ' ', '?', '?ref=1', '?id=3', '?PAGE=4', '?order=asc', '%2E', '+')
  const values = fc.tuple(cores, fc.string({ unit: damage, maxLength: 3 })).map((parts) => parts.join(''))
  const linksOf = (name) => fc.array(fc.tuple(name, fc.oneof(cores, values)), { maxLength: 6 }).map(from)
  const wholeNames = fc.constantFrom(...names)
  const anyNames = fc.tuple(fc.constantFrom('', '', 'amp;', '?', 'shop?'), wholeNames).map((parts) => parts.join(''))

  it('changes nothing if there is no issue and no damaged name', async () => {
    const sound = linksOf(wholeNames).filter((params) => params.size > 0 && shop.issues(params).length === 0)
    await fc.assert(
      fc.property(sound, (params) => {
        expect(params.pipe(repair(shop))).toBe(params)
      }),
    )
  })

  it('changes nothing the second time, also after printing', async () => {
    await fc.assert(
      fc.property(linksOf(anyNames), (params) => {
        const once = params.pipe(repair(shop))
        for (const link of [once, parse(format(once))]) expect(link.pipe(repair(shop))).toBe(link)
      }),
    )
  })

  it('leaves the fields that have no issue, and brings no new issue, unless a query was appended', async () => {
    const links = linksOf(wholeNames).filter((params) => !/%3F\w+%3D/.test(params.toString()))
    await fc.assert(
      fc.property(links, (params) => {
        const [issues, mended] = [shop.issues(params), params.pipe(repair(shop))]
        expect(issues).toEqual(expect.arrayContaining([...shop.issues(mended)]))
        for (const key of shop['~keys'].filter((key) => !issues.some((issue) => issue.key === key))) {
          expect(shop.read(mended)[key]).toEqual(shop.read(params)[key])
        }
      }),
    )
  })
})
