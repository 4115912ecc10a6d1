import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import { empty, format, from, parse, type Update } from '../../params/index.ts'
import { defineSchema, indexedList, integer, text } from '../index.ts'
import { readX } from '../testing/one-field.ts'

const cart = defineSchema({ ids: indexedList(integer(), { aliases: ['id'] }) })
const after = (query: string, update: Update) => format(parse(query).pipe(update), { readable: '[]' })

describe('indexedList', () => {
  it('drops an invalid item alone, and names it', () => {
    expect(readX(indexedList(integer()), 'x[0]=1&x[1]=two')).toEqual({
      value: [1],
      issues: [{ key: 'x', name: 'x[1]', text: 'two', message: 'x: expected an integer, got "two"' }],
    })
    expect(readX(indexedList(integer(), { default: [7] }), 'x[1]=two').value).toEqual([7])
  })

  it('numbers its items anew when it changes, and leaves other names alone', () => {
    expect(after('ids[0]=1&ids[a]=x&ids[5]=2&ids[]=3', cart.toggle('ids', 1))).toBe('ids[0]=2&ids[1]=3&ids[a]=x')
    expect(after('ids[0]=1&ids=2&id[0]=3&q=a', cart.reset())).toBe('q=a')
  })

  it('leaves a link that holds the same items as it is, unless it uses an alias', () => {
    const params = parse('ids[]=1&ids[]=2')
    expect(params.pipe(cart.set({ ids: [1, 2] }))).toBe(params)
    expect(after('id[]=1', cart.set({ ids: [1] }))).toBe('ids[0]=1')
  })

  it('is validated as a whole', () => {
    const field = indexedList(text(), { validate: z.array(z.string()).length(2) })
    expect(readX(field, 'x[0]=a&x[1]=b')).toEqual({ value: ['a', 'b'], issues: [] })
    expect(readX(field, 'x[0]=a')).toMatchObject({ value: [], issues: [{ name: 'x[0]' }] })
  })

  it('reads and writes 10,000 items', () => {
    const ids = Array.from({ length: 10_000 }, (_, index) => index)
    const params = empty.pipe(cart.set({ ids }))
    expect(cart.read(from([...params].toReversed())).ids).toEqual(ids)
    expect(cart.read(params.pipe(cart.toggle('ids', 0))).ids).toEqual(ids.slice(1))
  })

  it('claims its name with brackets too', () => {
    expect(() => defineSchema({ ids: indexedList(text()), other: text({ name: 'ids[]' }) })).toThrow(
      'other: expected a name that ids does not already use, got "ids[]"',
    )
  })
})
