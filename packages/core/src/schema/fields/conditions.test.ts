import { describe, expect, it } from 'vitest'
import { empty } from '../../params/index.ts'
import { boolean, conditions, defineSchema, integer, list, number, range, text } from '../index.ts'
import { readX, writeX } from '../testing/one-field.ts'

const columns = {
  total: { gt: number({ min: 0 }), within: range(number()), in: list(integer(), { separator: ',' }) },
  note: { has: text(), empty: null },
  paid: { is: boolean() },
}
const field = conditions(columns)
const over100 = { by: 'total', op: 'gt', value: 100 } as const
const noNote = { by: 'note', op: 'empty', value: null } as const

describe('conditions', () => {
  it('writes one pair for each, and nothing after an operator that takes no operand', () => {
    expect(writeX(field, [over100, noNote])).toBe('x=total:gt:100&x=note:empty')
    expect(writeX(conditions(columns, { separator: '.' }), [{ ...over100, value: 1.5 }])).toBe('x=total.gt.1.5')
  })

  it('takes all that follows the second separator for the operand', () => {
    expect(readX(field, 'x=note:has:10:30:%25').value).toEqual([{ by: 'note', op: 'has', value: '10:30:%' }])
  })

  it('reads columns and operators in any letter case', () => {
    expect(readX(field, 'x=Total:GT:100&x=note:empty:')).toEqual({ value: [over100, noNote], issues: [] })
  })

  it.each([
    ['cost:gt:1', 'a column that is one of "total", "note", "paid"'],
    ['constructor:name:1', 'a column that is one of "total", "note", "paid"'],
    ['note:gt:1', 'an operator after "note:", one of "has", "empty"'],
    ['note', 'an operator after "note:", one of "has", "empty"'],
    ['total:gt:-1', 'a number of at least 0 after "total:gt:"'],
    ['total:gt', 'a number of at least 0 after "total:gt:"'],
    ['total:in:1,b', 'an integer after "total:in:"'],
    ['note:empty:yes', 'nothing after "note:empty"'],
  ])('drops %s alone, with an issue that names the wrong part', (text, expected) => {
    expect(readX(field, `x=${text}&x=note:empty`)).toEqual({
      value: [noNote],
      issues: [{ key: 'x', name: 'x', text, message: `x: expected ${expected}, got "${text}"` }],
    })
  })

  it.each(['total:gt:', 'note:has:+', 'paid:is:', 'total:in:,'])('takes the blank operand of %s for absent', (text) => {
    expect(readX(field, `x=${text}&x=note:empty`)).toEqual({ value: [noNote], issues: [] })
  })

  it.each([
    { by: 'total', op: 'gt' },
    { by: 'total', op: 'gt', value: NaN },
    { by: 'total', op: 'in', value: [] },
    { by: 'total', op: 'within', value: { min: '', max: '' } },
    { by: 'note', op: 'has', value: '' },
    { by: 'note', op: 'has', value: null },
  ])('leaves out %j, whose operand has not been typed yet', (unfinished) => {
    expect(writeX(field, [unfinished, over100])).toBe('x=total:gt:100')
    expect(writeX(field, [unfinished], 'x=note:empty')).toBe('')
  })

  it('drops what else a grid keeps in a filter', () => {
    expect(writeX(field, [{ id: 7, by: 'note', op: 'empty', value: 'old' }])).toBe('x=note:empty')
  })

  it.each([
    [{ by: 'cost', op: 'gt', value: 1 }, 'a column that is one of'],
    [{ by: 'total', op: 'has', value: 1 }, 'an operator after "total:"'],
    [{ by: 'total', op: 'gt', value: -1 }, 'a number of at least 0 after "total:gt:"'],
    [{ by: 'total', op: 'gt', value: '1' }, 'a value of the type that its operator takes'],
    [null, '{ by, op, value }'],
  ])('refuses to write %j', (item, reason) => {
    expect(() => writeX(field, [item])).toThrow(reason)
  })

  it('toggles a condition', () => {
    const schema = defineSchema({ filter: field })
    const on = empty.pipe(schema.toggle('filter', over100), schema.toggle('filter', noNote))
    expect(on.pipe(schema.toggle('filter', over100)).getAll('filter')).toEqual(['note:empty'])
  })

  it.each([
    [{ 'a:b': { is: text() } }, 'do not hold ":", got "a:b"'],
    [{ total: number() }, 'conditions.total: expected its operators'],
    [{ total: { gt: number } }, 'conditions.total.gt: expected a field'],
    [{ total: { in: list(text()) } }, 'Give the list a separator'],
  ])('names a mistake in its columns: %#', (mistaken, message) => {
    expect(() => conditions(mistaken as never)).toThrow(message)
  })
})
