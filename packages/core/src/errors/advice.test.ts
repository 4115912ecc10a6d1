import { expect, it } from 'vitest'
import { z } from 'zod'
import { clear, empty, format, parse } from '../params/index.ts'
import { date, defineSchema, extendSchema, instant, integer, list, number, oneOf } from '../schema/index.ts'
import { activeFilters, conditions, convert, formValidator, json, keysOf, pickSchema } from '../schema/index.ts'
import { range, record, repair, sorting, text, union } from '../schema/index.ts'

const fields = { q: text(), page: integer() }
const shop = defineSchema({
  ...fields,
  brand: list(text()),
  price: range(number()),
  facets: record(list(text()), { name: 'f.*' }),
  day: date(),
  either: union([text(), number()]),
  doubled: convert(number({ max: 9 }), { to: (value) => value * 2, from: (value) => value }),
  view: json(z.object({ x: z.number().min(0) })),
  at: instant({ min: new Date('2000-01-01') }),
})
const withResets = (resets) => () => defineSchema(fields, { resets })
const writing = (patch) => () => empty.pipe(shop.set(patch))

it.each([
  [withResets({ page: '*' }), /^resets\.page: expected an array of keys, got "\*".* no wildcard/],
  [withResets({ page: ['*'] }), /^resets\.page key: expected one of "q", "page", got "\*".* no wildcard/],
  [withResets({ page: 'q' }), /^resets\.page: expected an array of keys, got "q"\. List the keys/],
  [withResets({ pge: ['q'] }), /^resets key: expected one of "q", "page", got "pge"/],
  [withResets(['page']), /^resets: expected an object/],
  [() => extendSchema(shop, {}, { resets: { page: '*' } }), /^resets\.page: .* no wildcard/],
  [() => defineSchema(fields, { writes: { debounce: 300 } }), /^writes: .* go under a key/],
  [() => defineSchema(), /^defineSchema: expected fields by key/],
  [() => defineSchema({ q: text }), /^q: .* Call it/],
  [() => defineSchema({ q: z.string() }), /^q: .* text\({ validate }\)/],
  [() => defineSchema({ q: text({ aliases: 'search' }) }), /^q: expected an array of names as aliases/],
  [() => defineSchema({ q: text({ validate: () => true }) }), /^q: expected a Standard Schema as validate/],
  [() => defineSchema({ f: record(text()) }), /^record: .* { name: 'f\.\*' }/],
  [() => list(record(text(), { name: 'f.*' })), /^list: .* a key of its own/],
  [() => oneOf({ A: 'a' }), /^oneOf: expected an array.* Object\.values/],
  [() => sorting('price'), /^sorting: expected an array/],
  [() => sorting(['price'], { directions: ['asc', 'desc'] }), /^directions: .* also give names/],
  [() => date({ min: new Date(0) }), /^min: .* got Date\(1970.* date takes text/],
  [() => keysOf(fields), /^keysOf: expected a schema/],
  [() => formValidator(fields), /^formValidator: expected a schema/],
  [() => activeFilters(shop, parse('q=a')), /^activeFilters: expected the state .* got SearchParams/],
  [() => conditions(), /^conditions: expected columns/],
  [() => empty.pipe(pickSchema(shop, ['facets']).reset(['facets', 'color'])), /^reset: expected whole keys/],
  [() => repair(fields), /^repair: expected a schema/],
  [() => empty.pipe(shop.reset(['facets', 'color'])), /^reset: expected whole keys.* one member of a record/],
  [() => empty.pipe(shop.reset(['q', 'page'])), /^reset: .* reset\(\.\.\.keys\)/],
  [() => shop.toggle('facets', 'red'), /^toggle: .* toggle\(\['facets', 'color'\], item\)/],
  [() => shop.toggle('q', 'a'), /^toggle: .* with set$/],
  [writing(() => {}), /^patch: .* must return its patch/],
  [writing({ page: '2' }), /^page: expected an integer, got "2"\. Pass 2, .* useSearchForm$/],
  [writing({ q: 5 }), /^q: .* Pass "5"/],
  [writing({ brand: 'hoka' }), /^brand: .* Pass \["hoka"\]/],
  [writing({ price: { min: '1', max: null } }), /^price: .* Pass { min: 1, max: null }/],
  [writing({ at: '2026-01-01T00:00Z' }), /^at: .* Pass Date\(2026-01-01T00:00:00\.000Z\)/],
  [writing({ either: 1 }), /^either: .* would read back as "1"\. To write it, list its field before/],
  [writing({ doubled: 2 }), /^doubled: .* make `from` undo `to`/],
  [writing({ day: new Date(0) }), /^day: .* That is a Date/],
  [() => empty.pipe(clear), /^query: .* pipe\(clear\(\)\)/],
  [() => repair(shop)('page=2'), /^query: .* Parse it first/],
  [() => format(new URLSearchParams()), /^query: .* from\(params\)/],
  [() => parse(new URL('https://example.com/')), /^query: .*fromUrl takes a URL/],
])('says what to do about a mistake (%#)', (mistake, message) => {
  expect(mistake).toThrow(message)
})

it.each([
  [{ page: 1.5 }, /got 1\.5$/],
  [{ at: new Date(0) }, /got "1970-01-01T00:00:00\.000Z"$/],
  [{ view: { x: -1 } }, /got {"x":-1}$/],
  [{ doubled: 10 }, /got 20$/],
  [{ brand: ['a', ''] }, /got \["a",""\]$/],
])('adds nothing to the error for %j, whose type is right', (patch, message) => {
  expect(writing(patch)).toThrow(message)
})
