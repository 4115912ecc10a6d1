import { boolean, custom, date, defineSchema, indexedList, instant, integer, list } from '../../../schema/index.ts'
import { nullable, number, range, record, sorting, text } from '../../../schema/index.ts'

const COLUMNS = ['name', 'price']
const asc = (by) => ({ by, direction: 'asc' })
const desc = (by) => ({ by, direction: 'desc' })
const cents = custom({ parse: (text) => text / 100, print: (value) => String(Math.round(value * 100)), rounds: true })

/** A field at the key `n`, a link with the value that it holds, and an entry with the link that it makes of that one. */
// prettier-ignore
export const LINKS = [
  [range(integer(), { separator: '-' }), 'n=-5--1', { min: -5, max: -1 }, { min: '10', max: '' }, 'n=10-'],
  [range(integer(), { names: ['a', 'b'] }), 'a=10&b=50', { min: 10, max: 50 }, { min: '', max: '60' }, 'b=60'],
  [range(integer(), { names: ['a', 'b'] }), 'a=10', { min: 10, max: null }, { min: '', max: null }, ''],
  [sorting(COLUMNS, { directions: ['*.asc', '*.desc'] }), 'n=name.desc,price.asc', [desc('name'), asc('price')], 'price.desc', 'n=price.desc'],
  [sorting(COLUMNS, { directions: ['*,asc', '*,desc'], separator: null }), 'n=name,desc&n=price,asc', [desc('name'), asc('price')], [asc('name')], 'n=name,asc'],
  [sorting(COLUMNS, { names: ['sort', 'order'] }), 'sort=name&order=desc', [desc('name')], [desc('price')], 'sort=price&order=desc'],
  [sorting(COLUMNS, { names: ['sort', 'order'] }), 'sort=name&order=desc', [desc('name')], '-price', 'sort=price&order=desc'],
  [indexedList(integer()), 'n[0]=1&n[1]=2', [1, 2], ['', '3'], 'n[0]=3'],
  [record(integer(), { name: 'f.*' }), 'f.size=42&f.age=3', { size: 42, age: 3 }, { size: '43', age: '' }, 'f.size=43'],
  [record(list(text()), { name: 'f[*]' }), 'f[__proto__]=red', { ['__proto__']: ['red'] }, { ['__proto__']: ['red', 'blue'], fit: [] }, 'f[__proto__]=red&f[__proto__]=blue'],
  [record(range(integer()), { name: 'f.*' }), 'f.a=1..2', { a: { min: 1, max: 2 } }, { a: { min: '', max: '' }, b: { min: '3', max: '' } }, 'f.b=3..'],
  [instant({ unit: 's' }), 'n=1767225600', new Date('2026-01-01T00:00Z'), new Date(1999), 'n=1'],
  [instant({ unit: 'ms' }), 'n=5', new Date(5), '6', 'n=6'],
  [boolean({ texts: ['1', '0'], blank: null }), 'n=1', true, '0', 'n=0'],
  [boolean({ texts: ['1', '0'], blank: null }), 'n=0', false, '', ''],
  [boolean({ texts: ['1', '0'], repeated: 'last' }), 'n=1&n=0', false, true, 'n=1'],
  [number({ decimals: 4 }), 'n=51.5', 51.5, '51.5073509', 'n=51.5074'],
  [number({ decimals: 4 }), 'n=51.5', 51.5, 51.5073509, 'n=51.5074'],
  [cents, 'n=150', 1.5, 12.346, 'n=1235'],
  [nullable(date({ default: '2026-01-01' })), 'n=', null, '2026-02-28', 'n=2026-02-28'],
  [nullable(date({ default: '2026-01-01' })), 'n=2026-02-28', '2026-02-28', '', 'n='],
  [nullable(range(integer(), { default: { min: 1, max: 2 } })), 'n=3..', { min: 3, max: null }, { min: '', max: '' }, 'n='],
].map(([field, link, value, entry, written]) => ({ schema: defineSchema({ n: field }), link, value, entry, written }))
