import * as fc from 'fast-check'
import {
  either as E,
  identity as I,
  io as IO,
  monoid,
  number as N,
  option as O,
  ord,
  readonlyArray as RA,
  string as S,
  task as T,
} from 'fp-ts'
import { flow, pipe } from 'fp-ts/lib/function.js'
import * as t from 'io-ts'
import { describe, expect, it } from 'vitest'
import { append, deleteAll, format, from, parse, set, sort, toggle, type SearchParams } from '../params/index.ts'
import { defineSchema, integer, list } from '../schema/index.ts'
import {
  decode,
  Eq,
  filterMap,
  foldMap,
  fromCodec,
  lookup,
  lookupAll,
  Monoid,
  Ord,
  Show,
  sortBy,
  traverse,
  UpdateMonoid,
} from './index.ts'

const NAMES = ['a', 'b', '__proto__']
const name = fc.constantFrom(...NAMES)
const value = fc.constantFrom('', '1', '2', 'a b', '"')
const queries = (maxLength: number) =>
  fc.array(fc.tuple(name, value), { maxLength, size: 'max' }).map(from).map(withWarmCaches)
const query = fc.oneof(queries(2), queries(80))
const update = fc.oneof(
  fc.tuple(fc.constantFrom(append, set, toggle), name, value).map(([make, ...pair]) => make(...pair)),
  name.map(deleteAll),
)
const partial = fc.func(value.chain((text) => fc.constantFrom(O.none, O.some(text), O.some(`${text}!`))))
const byName = pipe(
  S.Ord,
  ord.contramap(([name]: readonly [string, string]) => name),
)
const byValue = pipe(
  S.Ord,
  ord.contramap(([, value]: readonly [string, string]) => value),
)
const huge = from({ n: Array.from({ length: 100_000 }, () => 1) })

function withWarmCaches(params: SearchParams): SearchParams {
  for (const name of NAMES) params.getAll(name)
  return params
}

/** Has `getAll` beside the pairs, because it answers from a cache that versions share. */
function contents(source: Iterable<readonly [string, string]>): unknown {
  const params = from(source)
  return { pairs: [...params], values: NAMES.map((name) => params.getAll(name)) }
}

describe('Eq and Ord', () => {
  it('hold queries equal exactly when their pairs are', async () => {
    await fc.assert(
      fc.property(queries(2), queries(2), (a, b) => {
        const same = JSON.stringify([...a]) === JSON.stringify([...b])
        expect([Eq.equals(a, b), Ord.equals(a, b), Ord.compare(a, b) === 0]).toEqual([same, same, same])
      }),
    )
  })

  it('order antisymmetrically and transitively', async () => {
    await fc.assert(
      fc.property(query, query, query, (a, b, c) => {
        expect(Ord.compare(a, b) + Ord.compare(b, a)).toBe(0)
        if (ord.leq(Ord)(a, b) && ord.leq(Ord)(b, c)) expect(ord.leq(Ord)(a, c)).toBe(true)
      }),
    )
  })

  it('work with the functions of fp-ts', () => {
    const links = ['b=1', 'a=2', 'a=x+y', 'a=2&a=1', 'a=x%20y', ''].map((text) => parse(text))
    expect(pipe(links, RA.uniq(Eq), RA.sort(Ord), RA.map(String))).toEqual(['', 'a=2', 'a=2&a=1', 'a=x+y', 'b=1'])
  })
})

describe('Show', () => {
  it('shows a call that makes the value', async () => {
    await fc.assert(
      fc.property(query, (params) => {
        expect(contents(parse(JSON.parse(Show.show(params).slice(6, -1))))).toEqual(contents(params))
      }),
    )
    expect(O.getShow(Show).show(O.some(parse('a=1')))).toBe('some(parse("a=1"))')
  })
})

describe('Monoid', () => {
  const { concat, empty } = Monoid

  it('concatenates associatively', async () => {
    await fc.assert(
      fc.property(query, query, (a, b) => {
        expect(contents(concat(withWarmCaches(concat(a, b)), a))).toEqual(contents([...a, ...b, ...a]))
        expect(contents(concat(a, withWarmCaches(concat(b, a))))).toEqual(contents([...a, ...b, ...a]))
      }),
    )
  })

  it('returns the other query itself beside the empty one', () => {
    const params = parse('a=1')
    expect(concat(params, empty)).toBe(params)
    expect(concat(empty, params)).toBe(params)
  })

  it('keeps spellings', () => {
    expect(format(monoid.concatAll(Monoid)([parse('a=%20'), parse('flag')]))).toBe('a=%20&flag')
  })
})

describe('UpdateMonoid', () => {
  const { concat, empty } = UpdateMonoid

  it('is associative, has an identity, and agrees with flow', async () => {
    await fc.assert(
      fc.property(query, update, update, update, (params, f, g, h) => {
        const expected = pipe(params, flow(f, g, h))
        expect(contents(concat(concat(f, g), h)(params))).toEqual(contents(expected))
        expect(contents(concat(f, concat(g, h))(params))).toEqual(contents(expected))
        expect(contents(concat(empty, concat(f, empty))(params))).toEqual(contents(f(params)))
      }),
    )
  })
})

describe('lookup and lookupAll', () => {
  it('tell an empty value from an absent name', () => {
    const params = parse('a=&a=2')
    expect([pipe(params, lookup('a')), pipe(params, lookup('b'))]).toEqual([O.some(''), O.none])
    expect([pipe(params, lookupAll('a')), pipe(params, lookupAll('b'))]).toEqual([O.some(['', '2']), O.none])
  })
})

describe('filterMap', () => {
  it('returns the same object for some', async () => {
    await fc.assert(
      fc.property(query, (params) => {
        expect(pipe(params, filterMap(O.some))).toBe(params)
      }),
    )
  })

  it('composes', async () => {
    await fc.assert(
      fc.property(query, partial, partial, (params, f, g) => {
        const both = filterMap((value, name) =>
          pipe(
            f(value, name),
            O.flatMap((next) => g(next, name)),
          ),
        )
        expect(contents(pipe(params, filterMap(f), filterMap(g)))).toEqual(contents(both(params)))
      }),
    )
  })

  it('keeps the spelling of the pairs that it leaves alone', () => {
    const update = filterMap((value, name) => (name === 'c' ? O.none : O.some(name === 'b' ? 2 : value)))
    expect(pipe(parse('a=%20&b=1&c'), update, format)).toBe('a=%20&b=2')
  })
})

describe('foldMap', () => {
  it('visits every pair in order', async () => {
    const toPairs = foldMap(RA.getMonoid<readonly [string, string]>())((value, name) => [[name, value]])
    await fc.assert(
      fc.property(query, (params) => {
        expect(contents(params)).toEqual(contents(toPairs(params)))
      }),
    )
    expect(pipe(huge, foldMap(N.MonoidSum)(Number))).toBe(100_000)
  })
})

describe('traverse', () => {
  it('returns the same object in the identity effect', async () => {
    await fc.assert(
      fc.property(query, (params) => {
        expect(traverse(I.Applicative)((text) => text)(params)).toBe(params)
      }),
    )
  })

  it('agrees with traversing an array of the pairs', async () => {
    await fc.assert(
      fc.property(queries(4), partial, (params, f) => {
        const onArray = RA.traverse(O.Applicative)(([name, value]: readonly [string, string]) =>
          pipe(
            f(value, name),
            O.map((next) => [name, next]),
          ),
        )
        expect(
          pipe(
            params,
            traverse(O.Applicative)(f),
            O.map((result) => [...result]),
          ),
        ).toEqual(onArray([...params]))
      }),
    )
  })

  it('collects errors in order', () => {
    const validation = E.getApplicativeValidation(RA.getSemigroup<string>())
    const required = traverse(validation)((value, name) => (value ? E.right(value) : E.left([name])))
    expect(pipe(parse('a=&b=1&c=&d='), required)).toEqual(E.left(['a', 'c', 'd']))
  })

  it('runs tasks in order, anew each time', async () => {
    let count = 0
    const task = pipe(
      parse('a&b&c'),
      traverse(T.ApplicativeSeq)(() => async () => ++count),
      T.map(String),
    )
    expect([await task(), await task()]).toEqual(['a=1&b=2&c=3', 'a=4&b=5&c=6'])
  })

  it('does not overflow the stack on 100,000 pairs', () => {
    expect(
      pipe(
        huge,
        traverse(IO.Applicative)(() => IO.of(2)),
      )().has('n', 1),
    ).toBe(false)
  })
})

describe('sortBy', () => {
  it('sorts stably, and returns a sorted query itself', async () => {
    await fc.assert(
      fc.property(query, (params) => {
        const sorted = pipe(params, sortBy(byValue))
        expect(contents(sorted)).toEqual(contents(RA.sort(byValue)([...params])))
        expect(pipe(sorted, sortBy(byValue))).toBe(sorted)
        expect(contents(pipe(params, sortBy(byName)))).toEqual(contents(pipe(params, sort())))
      }),
    )
  })

  it('keeps spellings, and the array of a name whose values stay in order', () => {
    const params = withWarmCaches(parse('a=2&b=%31&a=1&b=2'))
    const sorted = pipe(params, sortBy(byValue))
    expect(format(sorted)).toBe('b=%31&a=1&a=2&b=2')
    expect(sorted.getAll('b')).toBe(params.getAll('b'))
  })
})

describe('decode', () => {
  const schema = defineSchema({ page: integer({ default: 1 }), id: list(integer()) })

  it('gives the state of a valid link', () => {
    expect(pipe(new URL('https://shop.example/?id=4'), decode(schema))).toEqual(E.right({ page: 1, id: [4] }))
  })

  it('gives every issue of an invalid one, reading its input once', () => {
    const refusedTexts = flow(decode(schema), E.mapLeft(RA.map(({ text }) => text)))
    expect(refusedTexts(parse('page=x&id=1&id=y').entries())).toEqual(E.left(['x', 'y']))
  })
})

describe('fromCodec', () => {
  const Hex = new t.Type<number, string, string>(
    'Hex',
    t.number.is,
    (text, context) => (/^[\da-f]+$/.test(text) ? t.success(parseInt(text, 16)) : t.failure(text, context)),
    (value) => value.toString(16),
  )
  const schema = defineSchema({ id: fromCodec(Hex, { default: 0, name: 'i' }), ids: list(fromCodec(Hex)) })

  it('round-trips through an io-ts codec', async () => {
    await fc.assert(
      fc.property(fc.nat(), fc.array(fc.nat()), (id, ids) => {
        expect(pipe(Monoid.empty, schema.set({ id, ids }), format, decode(schema))).toEqual(E.right({ id, ids }))
      }),
    )
    expect(pipe(Monoid.empty, schema.set({ id: 255 }), format)).toBe('i=ff')
  })

  it("says what was expected by the codec's name", () => {
    expect(schema.issues('i=xyz')).toMatchObject([{ message: 'id: expected Hex, got "xyz"' }])
  })

  it('adds a Left that is a string to the message', () => {
    const never = fromCodec({ decode: () => E.left('sold out'), encode: String })
    expect(defineSchema({ never }).issues('never=a')[0]?.message).toBe(
      'never: expected a valid value (sold out), got "a"',
    )
  })
})
