import * as fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { format, from, parse } from '../../params/index.ts'
import { boolean, defineSchema, indexedList, integer, list, nullable, number } from '../index.ts'
import { range, record, repair, sorting, text } from '../index.ts'

const shop = defineSchema({
  q: text({ aliases: ['search'] }),
  page: integer(),
  pageSize: integer(),
  brand: list(text()),
  tags: list(text(), { name: 'tag[]' }),
  ids: indexedList(integer()),
  price: range(number(), { names: ['price_min', 'price_max'] }),
  f: record(text(), { name: 'f.*' }),
})

const repaired = (query, schema = shop) => format(parse(query).pipe(repair(schema)), { readable: '[]' })

describe('repair', () => {
  it.each([
    ['an ampersand that was escaped for HTML', 'q=a&amp;page=2', 'q=a&page=2'],
    ['one that was escaped twice, or in capitals', 'q=a&amp;AMP;page=2', 'q=a&page=2'],
    ['a second question mark', '??page=2&?q=a', 'page=2&q=a'],
    ['other capitals', 'PAGE=2&pagesize=10', 'page=2&pageSize=10'],
    ['spaces', 'q=a&%20page=2&brand+=b', 'q=a&page=2&brand=b'],
    ['line breaks and invisible characters', '%0D%0Aq=a&%E2%80%8Bpage%C2%A0=2', 'q=a&page=2'],
    ['brackets too many or too few', 'brand[]=a&tag=b&brand[]=c', 'brand=a&tag[]=b&brand=c'],
    ['all of these at once', 'amp;+Brand[]=a', 'brand=a'],
    ['an address with no slash', 'shop?page=2&q=a', 'page=2&q=a'],
    ['a whole address, whose first name comes again', 'https://shop.example/a?brand=a&brand=b', 'brand=a&brand=b'],
    ['an address whose first name is damaged', 'shop?PAGE=2', 'page=2'],
    ['an alias', 'amp;search=a', 'search=a'],
    ['each name of a range', 'price_min=1&amp;price_max=5', 'price_min=1&price_max=5'],
    ['indexed names', 'ids[0]=1&amp;ids[1]=2', 'ids[0]=1&ids[1]=2'],
    ["a record's names, whose keys keep their capitals", 'f.a=1&amp;f.Color=red', 'f.a=1&f.Color=red'],
    ['the capitals of a pattern', 'F.Color=red&IDS[0]=1', 'f.Color=red&ids[0]=1'],
    ['brackets that were escaped twice', 'ids%255B0%255D=1&tag%255B%255D=a', 'ids[0]=1&tag[]=a'],
    ['a later item of a list', 'brand=a&amp;brand=b&amp;page=2', 'brand=a&brand=b&page=2'],
    ['its first item', '??brand=a&brand=b', 'brand=a&brand=b'],
    ['items under other spellings', 'brand=a&Brand=b&brand[]=c', 'brand=a&brand=b&brand=c'],
    ['items after a blank, or with no index', 'ids[]=&amp;ids[]=1&amp;ids[]=2', 'ids[]=&ids[]=1&ids[]=2'],
    ['a query that was escaped as a whole', 'brand%3Da%2Bb%26page%3D2&ref=x', 'brand=a+b&page=2&ref=x'],
    ['one that was escaped twice', 'brand%253Da%2526page%253D2', 'brand=a&page=2'],
    ["one that starts with someone else's name", '%3Fref%3Dx%26amp%3Bpage%3D2=', 'ref=x&page=2'],
    ["one that starts with a record's name", 'f.a%3D1%26page%3D2', 'f.a=1&page=2'],
    ['one with another query after it', 'page%3D2?ref=a%26b', 'page=2&ref=a%26b'],
  ])('mends %s', (_, damaged, whole) => {
    expect(repaired(damaged)).toBe(whole)
  })

  it.each([
    [record(list(text()), { name: 'f.*' }), 'f.a=1&amp;f.a=2', 'f.a=1&f.a=2'],
    [record(text(), { name: '*' }), '??a=1&amp;b=2', 'a=1&b=2'],
    [sorting(['a', 'b']), 'x=a&amp;x=-b', 'x=a&x=-b'],
    [sorting(['a', 'b'], { separator: null }), 'x=a&X=-b', 'x=a&x=-b'],
    [boolean({ repeated: 'last' }), 'x=0&amp;x=1', 'x=0&x=1'],
    [nullable(list(text())), 'x=a&amp;x=b', 'x=a&x=b'],
  ])('mends every pair that a field reads (%#)', (x, damaged, whole) => {
    expect(repaired(damaged, defineSchema({ x }))).toBe(whole)
  })

  it('leaves values, the order and the spelling of other pairs', () => {
    expect(repaired('sig=a%20b~c&amp;q=amp%3B+A&amp;utm_source=x&flag')).toBe(
      'sig=a%20b~c&q=amp%3B+A&amp;utm_source=x&flag',
    )
  })

  it.each([
    ['is whole', 'q=a&ids[]=1&f.A=b'],
    ['is empty', ''],
    ['has a question mark in a later name, or before an unknown one', 'shop?ref=a&flag?page=2'],
    ["has an escaped query of someone else's", 'ref%3Da%26b%3Dc&f.a%3Db=c'],
    ['has the name too', 'page=&PAGE=2&amp;page=3'],
    ['has names that are only similar', 'pages=2&pa+ge=2&ramp;page=2&brand[x]=a&amp;=1&constructor=1&__proto__=1'],
  ])('returns a link that %s', (_, query) => {
    const params = parse(query)
    expect(params.pipe(repair(shop))).toBe(params)
  })

  it('does not guess between names that differ only in capitals', () => {
    const schema = defineSchema({ id: text(), ID: text() })
    expect(repaired('Id=1', schema)).toBe('Id=1')
    expect(repaired('amp;ID=1&id[]=2', schema)).toBe('ID=1&id=2')
  })

  it('mends 10,000 indexed names', () => {
    const ids = Array.from({ length: 10_000 }, (_, index) => index)
    expect(shop.read(from(ids.map((id) => [`amp;ids[${id}]`, id])).pipe(repair(shop))).ids).toEqual(ids)
  })

  it('keeps every undamaged value in its place, and leaves nothing to do for a second pass', async () => {
    const part = fc.constantFrom('amp;', '?', ' ', '[]', 'page', 'PAGE', 'Tag', 'ids', '[0]', 'f.', 'x')
    const name = fc.array(part, { maxLength: 3 }).map((parts) => parts.join(''))
    await fc.assert(
      fc.property(fc.array(fc.tuple(name, fc.stringMatching(/^[\da-z]*$/))), (pairs) => {
        const once = from(pairs).pipe(repair(shop))
        expect([...once.values()]).toEqual(pairs.map(([, value]) => value))
        expect(once.pipe(repair(shop))).toBe(once)
      }),
    )
  })
})
