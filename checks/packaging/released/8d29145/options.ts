// Options that a program keeps in variables of our types, and reads into variables of its own.
import { format, parse, set, type FormatOptions, type ParseOptions } from '@querent/core'
import * as S from '@querent/core/schema'
import { createStore, memoryHistory, type StoreOptions, type WriteOptions } from '@querent/core/store'
import type { ModuleOptions } from '@querent/vue/nuxt'
import assert from 'node:assert/strict'

function isReadable(options: StoreOptions | FormatOptions | ModuleOptions): boolean {
  const on: boolean | undefined = options.readable
  return Boolean(on)
}

function describeStore(options: StoreOptions): unknown[] {
  const history: 'push' | 'replace' | undefined = options.history
  const numbers: (number | undefined)[] = [options.debounce, options.maxLength]
  const flags: (boolean | undefined)[] = [options.scroll, options.shallow]
  const onError: ((error: unknown) => void) | undefined = options.onError
  return [history, ...numbers, ...flags, onError, isReadable(options)]
}

const writing: WriteOptions = { history: 'push', debounce: 0, scroll: false, shallow: true }
const storing: StoreOptions = { ...writing, readable: true, maxLength: 99, onError: console.error }
assert.deepEqual(describeStore(storing), ['push', 0, 99, false, true, console.error, true])

const history = memoryHistory('/')
await createStore(history, storing).update(set('a', 'x,y'), writing)
assert.deepEqual([history.url, history.length], ['/?a=x,y', 2])

const parsing: ParseOptions = { maxLength: 99 }
const formatting: FormatOptions = storing
const longest: number | undefined = parsing.maxLength
assert.deepEqual([format(parse('', parsing).pipe(set('a', 'x,y')), formatting), longest], ['a=x,y', 99])

function namesOf<T>(options: S.FieldOptions<T>): unknown[] {
  const fallback: T | undefined = options.default
  const name: string | undefined = options.name
  const aliases: readonly string[] | undefined = options.aliases
  const kept: boolean | undefined = options.keepDefault
  return [fallback, name, aliases, kept].filter((option) => option !== undefined)
}

const plain = <T>(name: string): S.FieldOptions<T> => ({ name })
const counting: S.NumberOptions = { min: 1, max: 9, default: 1 }
const listing: S.ListOptions<string> = { separator: ',', name: 'tags' }
const coding: S.CustomOptions<bigint> = { parse: BigInt, print: String, expected: 'a code' }
const resetting: S.SchemaOptions<'page' | 'q'> = { resets: { page: ['q'] } }

const bounds: (number | undefined)[] = [counting.min, counting.max]
const texts: (string | undefined)[] = [listing.separator, coding.expected]
const causes: readonly ('page' | 'q')[] | undefined = resetting.resets?.page
assert.deepEqual([...bounds, ...texts, causes], [1, 9, ',', 'a code', ['q']])
assert.deepEqual([namesOf(counting), namesOf(listing), namesOf(coding)], [[1], ['tags'], []])

const schema = S.defineSchema(
  {
    q: S.text(plain<string>('search')),
    stock: S.boolean(plain<boolean>('s')),
    day: S.date(plain<string>('d')),
    at: S.instant(plain<Date>('t')),
    view: S.oneOf(['grid'], plain<'grid'>('v')),
    brand: S.list(S.text(), plain<readonly string[]>('b')),
    price: S.range(S.number(), plain<S.Range<number>>('cost')),
    sort: S.sorting(['name'], plain<readonly S.Sort<'name'>[]>('by')),
    page: S.integer(counting),
    weight: S.number(counting),
    tag: S.list(S.text(), listing),
    code: S.custom(coding),
  },
  resetting,
)
const { q, brand, tag, code, page } = schema.read('search=a&b=b&tags=c,d&code=7&page=10')
assert.deepEqual([q, brand, tag, code, page], ['a', ['b'], ['c', 'd'], 7n, 1])
