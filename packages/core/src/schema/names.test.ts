import { expect, it } from 'vitest'
import { defineSchema, indexedList, range, record, text } from './index.ts'
import { namesOf } from './names.ts'

const shop = defineSchema({
  facets: record(text(), { name: 'f.*' }),
  q: text({ name: 'f.q', aliases: ['search'] }),
  price: range(text(), { names: ['min', 'max'] }),
  ids: indexedList(text()),
})

it('lists the names that are spelled out, and knows the key of those that fit a pattern', () => {
  const { names, keyOf } = namesOf(shop)
  expect(names).toEqual(['f.q', 'search', 'min', 'max', 'ids', 'ids[]'])
  expect(['f.q', 'f.a', 'ids[7]', 'ids[a]', 'price'].map(keyOf)).toEqual(['q', 'facets', 'ids', undefined, undefined])
})

it('takes the keys of a schema that was built by hand for its names', () => {
  expect(namesOf({ ...shop, '~fields': undefined }).names).toEqual(shop['~keys'])
})
