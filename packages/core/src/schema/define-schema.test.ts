import { describe, expect, it } from 'vitest'
import { empty, format, from, parse, type Update } from '../params/index.ts'
import { boolean, date, defineSchema, integer, list, number, oneOf, range, sorting, text } from './index.ts'

const shop = defineSchema(
  {
    q: text({ default: '' }),
    brand: list(text(), { aliases: ['brand[]', 'make'] }),
    price: range(number({ min: 0 })),
    inStock: boolean({ default: false, name: 'stock' }),
    sort: sorting(['price', 'rating']),
    page: integer({ min: 1, default: 1 }),
  },
  { resets: { page: ['q', 'brand', 'price', 'inStock', 'sort'] } },
)
const defaults = { q: '', brand: [], price: null, inStock: false, sort: [], page: 1 }

const after = (query: string, ...updates: Update[]) => format(parse(query).pipe(...updates), { readable: true })

describe('defineSchema', () => {
  it('refuses two fields that claim one name', () => {
    const message = 'b: expected a name that a does not already use, got "a"'
    expect(() => defineSchema({ a: text(), b: text({ name: 'a' }) })).toThrow(message)
    expect(() => defineSchema({ a: text(), b: text({ aliases: ['a'] }) })).toThrow(message)
  })

  it('refuses an unknown key in resets', () => {
    const message = 'key: expected one of "page", got "qq"'
    expect(() => defineSchema({ page: integer() }, { resets: { page: ['qq' as never] } })).toThrow(message)
  })

  it('says so when a field function was not called', () => {
    expect(() => defineSchema({ q: text as never })).toThrow('q: expected a field such as text(), got function')
    expect(() => list(text as never)).toThrow('list: expected a field such as text(), got function')
  })

  it.each(['__proto__', 'constructor', 'toString', '', '0'])('takes %j as an ordinary key', (key) => {
    const schema = defineSchema({ [key]: integer({ default: 1 }), q: text() })
    expect(Object.entries(schema.read(`${key}=2`))).toContainEqual([key, 2])
    expect(after('', schema.set({ [key]: 3 }))).toBe(`${key}=3`)
    expect(after(`${key}=2`, schema.set({ q: 'a' }))).toBe(`${key}=2&q=a`)
    expect(after(`${key}=2`, schema.reset())).toBe('')
  })
})

describe('read', () => {
  it('gives the defaults, or null, for absent names', () => {
    expect(shop.read('')).toEqual(defaults)
  })

  const form = new FormData()
  form.append('page', '2')

  it.each([
    ['text', '?page=2'],
    ['an address', 'https://shop.example/list?page=2#page=3'],
    ['a path with a query', '/list?page=2'],
    ['an address with no scheme', '//shop.example?page=2'],
    ['text that holds an address', 'page=2&next=https://shop.example/?page=3'],
    ['text whose first name has a slash', '/a=1&page=2'],
    ['a SearchParams', parse('page=2')],
    ['a URLSearchParams', new URLSearchParams('page=2')],
    ['a FormData', form],
    ['a URL', new URL('https://shop.example/?page=2#page=3')],
    ['a Request', new Request('https://shop.example/?page=2')],
    ['a record', { page: ['2', '3'], q: undefined }],
    ['a record with the names url and href', { page: '2', url: '/?page=3', href: '/?page=4' }],
  ])('takes %s', (_, input) => {
    expect(shop.read(input)).toEqual({ ...defaults, page: 2 })
  })

  it('refuses a promise of a record that was not awaited', () => {
    expect(() => shop.read(Promise.resolve({}) as never)).toThrow('got Promise')
  })

  it('lets an impossible day fall back alone, and leaves it in the URL', () => {
    const schema = defineSchema({ d: date({ default: '2020-01-01' }), q: text() })
    expect(schema.read('?d=2021-02-29&q=x')).toEqual({ d: '2020-01-01', q: 'x' })
    expect(schema.issues('?d=2021-02-29&q=x')).toMatchObject([{ key: 'd', text: '2021-02-29' }])
    expect(after('d=2021-02-29&q=x', schema.set({ q: 'y' }))).toBe('d=2021-02-29&q=y')
  })

  it('freezes the state all the way down', () => {
    const state = shop.read('brand=a&price=1..2&sort=price')
    for (const part of [state, state.brand, state.price, state.sort, state.sort[0], shop.read('').brand]) {
      expect(Object.isFrozen(part)).toBe(true)
    }
  })

  it('hands out a frozen copy of a default, and leaves the original alone', () => {
    const bands = [{ min: 1, max: 2 }]
    const schema = defineSchema({ bands: list(range(integer()), { default: bands }) })
    bands[0]!.min = 0
    bands.push({ min: 3, max: 4 })
    expect(schema.read('').bands).toEqual([{ min: 1, max: 2 }])
    expect(Object.isFrozen(schema.read('').bands[0])).toBe(true)
  })

  it('reads and writes a list of 100,000 items', () => {
    const schema = defineSchema({ id: list(integer()) })
    const params = from({ id: Array.from({ length: 100_000 }, (_, index) => (index % 2 ? index : 'x')) })
    expect(schema.issues(params)).toHaveLength(50_000)
    expect(params.pipe(schema.toggle('id', 1)).size).toBe(49_999)
  })
})

describe('issues', () => {
  it('names the key, the name in the link and what was expected, in the order of the schema', () => {
    expect(shop.issues('page=0&stock=banana&other=1')).toEqual([
      { key: 'inStock', name: 'stock', text: 'banana', message: 'inStock: expected true or false, got "banana"' },
      { key: 'page', name: 'page', text: '0', message: 'page: expected an integer of at least 1, got "0"' },
    ])
  })

  it('shortens long text in the message only', () => {
    const [issue] = shop.issues({ page: 'x'.repeat(1000) })
    expect(issue?.message).toBe(`page: expected an integer of at least 1, got "${'x'.repeat(119)}…`)
    expect(issue?.text).toHaveLength(1000)
  })

  it.each([
    ['2\u200b', '2\\u200b'],
    ['1\u00a0000', '1\\u00a0000'],
    ['\uff12', '\\uff12'],
    ['\u22125', '\\u22125'],
    ['1\u20132', '1\\u20132'],
    ['\u202e2', '\\u202e2'],
    ['2\u{e0041}', '2\\udb40\\udc41'],
    ['gr\u0456d', 'gr\\u0456d'],
    ['cafe\u0301', 'cafe\\u0301'],
    ['café два 二 😀 1-2', 'café два 二 😀 1-2'],
  ])('shows %j as %s, so that nothing in it is invisible or passes for something else', (page, shown) => {
    expect(shop.issues({ page })).toMatchObject([
      { text: page, message: `page: expected an integer of at least 1, got "${shown}"` },
    ])
  })

  it('has none for a form that was submitted empty', () => {
    expect(shop.issues('q=&brand=&price=&sort=&page=')).toEqual([])
  })
})

describe('set', () => {
  it('changes values in place and leaves other names as they were spelled', () => {
    expect(after('sig=a%20b~c&q=old&flag', shop.set({ q: 'new', inStock: true }))).toBe(
      'sig=a%20b~c&q=new&flag&stock=true',
    )
  })

  it('leaves defaults out of the URL', () => {
    expect(after('q=a&brand=b&stock&page=1', shop.set({ q: '', brand: [], inStock: false, page: 1 }))).toBe('')
  })

  it('writes a default with keepDefault, until it is cleared', () => {
    const schema = defineSchema({ size: integer({ default: 20, keepDefault: true }), q: text() })
    expect(after('', schema.set({ size: 20 }))).toBe('size=20')
    expect(after('', schema.set({ q: 'a' }))).toBe('q=a')
    expect(after('size=20', schema.set({ size: null }))).toBe('')
  })

  it('accepts a default that no link could spell', () => {
    const schema = defineSchema({ id: integer({ min: 1, default: 0, keepDefault: true }) })
    expect(after('id=4', schema.set({ id: 0 }))).toBe('')
  })

  it.each([null, '', NaN])('clears a field that is not text for %j', (emptied) => {
    const patch = { brand: emptied, price: emptied, inStock: emptied, sort: emptied, page: emptied }
    expect(after('brand=a&price=1..&stock&sort=price&page=2', shop.set(patch as never))).toBe('')
  })

  it('leaves a key alone for undefined', () => {
    expect(after('page=2', shop.set({ page: undefined }))).toBe('page=2')
  })

  it('gives a function the latest state', () => {
    const next = shop.set(({ page }) => ({ page: page + 1 }))
    expect(after('', next, next)).toBe('page=3')
  })

  it('returns the same object when the link already holds the values in its own spelling', () => {
    const params = parse('brand=a&page=02&stock=YES&brand=b&sort=+PRICE')
    expect(params.pipe(shop.set(shop.read(params)))).toBe(params)
    expect(params.pipe(shop.set({ brand: ['a', 'b'] }))).toBe(params)
  })

  it('removes invalid text even though the value stays', () => {
    expect(after('page=abc', shop.set({ page: 1 }))).toBe('')
    expect(after('sort=price,nope', shop.set({ sort: [{ by: 'price', direction: 'asc' }] }))).toBe('sort=price')
  })

  it('writes half an emoji as U+FFFD, as the untyped value does', () => {
    const params = empty.pipe(shop.set({ q: 'a\ud83d', brand: ['\ude00'] }))
    expect(shop.read(params)).toMatchObject({ q: 'a\ufffd', brand: ['\ufffd'] })
    expect(shop.read(params.pipe(shop.toggle('brand', '\ude00'))).brand).toEqual([])
  })

  it('writes negative zero as zero', () => {
    expect(after('', defineSchema({ n: number() }).set({ n: -0 }))).toBe('n=0')
  })

  it("does not freeze the caller's values", () => {
    const brand = ['a']
    shop.read(empty.pipe(shop.set({ brand })))
    expect(Object.isFrozen(brand)).toBe(false)
  })

  it.each([
    [{ page: 0 }, 'page: expected an integer of at least 1, got 0'],
    [{ page: 1.5 }, 'page: expected an integer of at least 1, got 1.5'],
    [{ page: Infinity }, 'page: expected an integer of at least 1, got Infinity'],
    [{ page: '2' }, 'page: expected an integer of at least 1, got "2"'],
    [{ page: 2n }, 'page: expected an integer of at least 1, got bigint'],
    [{ q: {} }, 'q: expected well-formed text, got {}'],
    [{ inStock: 'yes' }, 'inStock: expected true or false, got "yes"'],
    [{ brand: 'a' }, 'brand: expected an array with no blank item, in which each is well-formed text, got "a"'],
    [
      { brand: ['a', ''] },
      'brand: expected an array with no blank item, in which each is well-formed text, got ["a",""]',
    ],
    [{ price: { min: -1, max: 2 } }, 'price: expected a range min..max in which each end is a number of at least 0'],
    [{ price: [1, 2] }, 'price: expected a range'],
    [{ sort: [{ by: 'price', direction: 'down' }] }, 'sort: expected a list of { by: one of "price", "rating"'],
    [{ pgae: 2 }, 'key: expected one of "q", "brand", "price", "inStock", "sort", "page", got "pgae"'],
    [undefined, 'patch: expected an object, got undefined'],
  ])('throws for %o', (patch, message) => {
    expect(() => empty.pipe(shop.set(patch as never))).toThrow(message)
  })
})

describe('aliases', () => {
  it('are read only while the name is absent', () => {
    expect(shop.read('make=c&brand[]=a&brand[]=b').brand).toEqual(['a', 'b'])
    expect(shop.read('make=a&brand=b').brand).toEqual(['b'])
  })

  it('are named in issues', () => {
    expect(defineSchema({ page: integer({ aliases: ['p'] }) }).issues('p=x')).toMatchObject([
      { key: 'page', name: 'p' },
    ])
  })

  it('are replaced in place by a write of their field, and of no other', () => {
    expect(after('a=1&brand[]=x&b=2&make=y', shop.toggle('brand', 'z'))).toBe('a=1&brand=x&brand=z&b=2')
    expect(after('make=x&b=2', shop.set({ brand: ['x'] }))).toBe('brand=x&b=2')
    expect(after('make=x', shop.set({ q: 'a' }))).toBe('make=x&q=a')
  })

  it('do not come back into force when the field is cleared', () => {
    expect(after('brand=a&make=b', shop.reset('brand'))).toBe('')
  })
})

describe('resets', () => {
  it.each([
    ['set', shop.set({ q: 'a' }), 'stock&q=a'],
    ['toggle', shop.toggle('brand', 'a'), 'stock&brand=a'],
    ['cycleSort', shop.cycleSort('sort', 'price'), 'stock&sort=price'],
    ['reset', shop.reset('inStock'), ''],
    ['a patch whose page is undefined', shop.set({ q: 'a', page: undefined }), 'stock&q=a'],
  ])('clear the dependant after %s', (_, update, expected) => {
    expect(after('stock&page=3', update)).toBe(expected)
  })

  it('do not apply when only the spelling changes', () => {
    expect(after('make=a&stock=no&page=3', shop.set({ brand: ['a'], inStock: false }))).toBe('brand=a&page=3')
  })

  it('yield to a patch that sets the dependant', () => {
    expect(after('page=3', shop.set({ q: 'a', page: 3 }))).toBe('page=3&q=a')
  })

  it('chain through keys that really change', () => {
    const place = defineSchema(
      { city: text(), region: text(), country: text() },
      { resets: { city: ['region'], region: ['country'] } },
    )
    expect(after('country=fr&region=a&city=b', place.set({ country: 'de' }))).toBe('country=de')
    expect(after('country=fr&city=b', place.set({ country: 'de' }))).toBe('country=de&city=b')
  })

  it('make two keys exclusive when each resets the other', () => {
    const cursor = defineSchema({ from: text(), to: text() }, { resets: { from: ['to'], to: ['from'] } })
    expect(after('from=a', cursor.set({ to: 'b' }))).toBe('to=b')
  })
})

describe('toggle', () => {
  it('appends an absent item and removes every copy of a present one', () => {
    expect(after('brand=a', shop.toggle('brand', 'b'))).toBe('brand=a&brand=b')
    expect(after('brand=a&brand=b&brand=a', shop.toggle('brand', 'a'))).toBe('brand=b')
  })

  it('returns the same object when the forced result already holds', () => {
    const params = parse('brand=a&page=2')
    expect(params.pipe(shop.toggle('brand', 'a', true), shop.toggle('brand', 'b', false))).toBe(params)
  })

  it('starts from the default, and compares items by content', () => {
    const schema = defineSchema({ band: list(range(integer()), { default: [{ min: 1, max: 2 }] }) })
    expect(after('', schema.toggle('band', { min: 1, max: 2 }))).toBe('band=')
  })

  it('refuses a key that is not a list', () => {
    expect(() => shop.toggle('sort' as 'brand', 'a')).toThrow('toggle: expected the key of a list field, got "sort"')
  })
})

describe('cycleSort', () => {
  it.each([
    ['', false, 'sort=price'],
    ['sort=price', false, 'sort=-price'],
    ['sort=-price', false, ''],
    ['sort=rating', false, 'sort=price'],
    ['sort=rating,price', false, 'sort=-price'],
    ['sort=rating', true, 'sort=rating,price'],
    ['sort=price,rating', true, 'sort=-price,rating'],
    ['sort=-price,rating', true, 'sort=rating'],
  ])('takes price from %j, with multi %s, to %j', (query, multi, expected) => {
    expect(after(query, shop.cycleSort('sort', 'price', { multi }))).toBe(expected)
  })

  it('can turn a default order off', () => {
    const schema = defineSchema({ sort: sorting(['date'], { default: [{ by: 'date', direction: 'desc' }] }) })
    expect(after('', schema.cycleSort('sort', 'date'))).toBe('sort=')
  })

  it('refuses an unknown column, and a key that is not a sorting', () => {
    expect(() => after('', shop.cycleSort('sort', 'nope' as never))).toThrow('sort: expected one of "price", "rating"')
    expect(() => shop.cycleSort('brand' as 'sort', 'price')).toThrow('cycleSort: expected the key of a sorting field')
  })
})

describe('reset', () => {
  it('clears the named keys, or all of them, and no other name', () => {
    expect(after('q=a&page=2&ref=x', shop.reset('page'))).toBe('q=a&ref=x')
    expect(after('q=a&page=oops&ref=x', shop.reset())).toBe('ref=x')
  })
})

describe('canonical', () => {
  it('has only the names of the schema, in its order and standard spelling, without defaults or invalid text', () => {
    expect(shop.canonical('ref=x&page=01&stock=ON&make=b&price=oops&q=a').toString()).toBe('q=a&brand=b&stock=true')
  })

  it('leaves a kept default out, so that equal states have one link', () => {
    const schema = defineSchema({ view: oneOf(['grid', 'list'], { default: 'grid', keepDefault: true }) })
    expect(schema.canonical('view=grid').size).toBe(0)
  })
})

describe('as a Standard Schema', () => {
  const { validate } = shop['~standard']

  it('gives the state of a valid input', () => {
    expect(validate({ page: 2 })).toEqual({ value: { ...defaults, page: 2 } })
  })

  it('gives the issues of an invalid one, with their keys as paths', () => {
    expect(validate('stock=2')).toEqual({
      issues: [{ message: 'inStock: expected true or false, got "2"', path: ['inStock'] }],
    })
  })

  it.each([null, 5, { page: {} }])('gives an issue, not an error, for %j', (input) => {
    expect(validate(input)).toEqual({ issues: [{ message: expect.stringContaining('expected') }] })
  })
})

it('moves an alias to the name even when the write changes no value', () => {
  expect(format(parse('brand=a&make=b').pipe(shop.set({ brand: ['a'] })))).toBe('brand=a')
})
