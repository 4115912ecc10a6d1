import { expectTypeOf, it } from 'vitest'
import { from, merge, parse, set, setAll, toggle, type SearchParams, type Update } from './index.ts'

it('has reads as methods and no mutators', () => {
  const params = parse('')
  expectTypeOf(params.get('a')).toEqualTypeOf<string | null>()
  expectTypeOf(params.getAll('a')).toEqualTypeOf<readonly string[]>()
  expectTypeOf(params).not.toHaveProperty('set')
  expectTypeOf(toggle('a', 1)).toEqualTypeOf<Update>()
})

it('takes every kind of init', () => {
  interface Filters {
    q: string
    tags?: string[]
  }
  const filters: Filters = { q: '' }
  expectTypeOf(from(filters)).toEqualTypeOf<SearchParams>()
  from(new FormData())
  from(new URLSearchParams())
  from(new Map([['a', 1]]))
  from([['a', 1]])
  merge({ a: [1, 'b'], b: null, c: undefined })
  merge(filters)
})

it('refuses values that have no text form', () => {
  expectTypeOf(set).parameter(1).toEqualTypeOf<string | number | boolean | bigint | null>()
  // @ts-expect-error
  setAll('a', 'letters')
  // @ts-expect-error
  from({ a: { b: 1 } })
  // @ts-expect-error
  from(new URL('https://example.com'))
  // @ts-expect-error
  from(1)
})
