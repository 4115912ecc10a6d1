import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import { conditions, custom, defineSchema, instant, integer, json, list, oneOf, range, sorting, text } from './index.ts'
import { readX, writeX } from './testing/one-field.ts'

describe('a plus that was typed, and so arrives as a space,', () => {
  const grade = oneOf(['A+', 'A', 'B'])
  const language = oneOf(['C', 'C++', 'C++ 20', 'Objective C'])

  it.each([
    [grade, 'x=A+', 'A+'],
    [grade, 'x=a+', 'A+'],
    [grade, 'x=A', 'A'],
    [grade, 'x=B+', 'B'],
    [grade, 'x=+a%2B+', 'A+'],
    [language, 'x=C++', 'C++'],
    [language, 'x=c++%2020', 'C++ 20'],
    [language, 'x=Objective+C', 'Objective C'],
    [oneOf(['+1', '1']), 'x=+1', '+1'],
    [list(grade, { separator: ',' }), 'x=A+,A,%20A+', ['A+', 'A', 'A+']],
    [range(grade), 'x=A..A+', { min: 'A', max: 'A+' }],
    [sorting(['c', 'c++']), 'x=-c++', [{ by: 'c++', direction: 'desc' }]],
    [conditions({ grade: { is: grade } }), 'x=grade:is:A+', [{ by: 'grade', op: 'is', value: 'A+' }]],
  ])('is a part of the choice that has one (%#)', (field, query, value) => {
    expect(readX(field, query)).toEqual({ value, issues: [] })
  })
})

describe('a zone', () => {
  it.each(['10:30 15', '10:30 2026', '10:30:00 14:01', '10:30-15:00', '10:30%2B23'])(
    'is not as far out as %s',
    (time) => {
      expect(readX(instant(), `x=2026-03-01 ${time}`)).toMatchObject({ value: null, issues: [{ key: 'x' }] })
    },
  )

  it.each([
    ['10:30 14', '2026-02-28T20:30Z'],
    ['10:30-12:00', '2026-03-01T22:30Z'],
  ])('may be as far out as %s', (time, utc) => {
    expect(readX(instant(), `x=2026-03-01 ${time}`).value).toEqual(new Date(utc))
  })
})

describe('the error for a value that does not read back', () => {
  const point = z.object({ x: z.number() })
  const day = custom({ parse: (day) => new Date(day), print: (date) => date.toISOString().slice(0, 10) })
  const noon = new Date('2026-02-28T12:00Z')

  it.each([
    [day, noon, 'The value Date(2026-02-28T12:00:00.000Z) would read back as Date(2026-02-28T00:00:00.000Z)'],
    [list(day), [noon], 'would read back as [Date(2026-02-28T00:00:00.000Z)]'],
    [day, 'soon', 'The value "soon" cannot be printed'],
    [custom({ parse: Number, print: (size) => `${size}px` }), 5, 'would be written as "5px", which does not read back'],
    [json(point), { x: 1, y: 2 }, 'The value { x: 1, y: 2 } would read back as { x: 1 }'],
    [json(z.any()), { at: noon }, 'would read back as { at: "2026-02-28T12:00:00.000Z" }'],
    [json(z.any()), new Set([1]), 'The value Set([1]) would read back as {'],
    [json(z.date()), noon, 'which does not read back'],
  ])('shows what came back, and names `rounds` (%#)', (field, value, cause) => {
    expect(() => writeX(field, value)).toThrow(cause)
    expect(() => writeX(field, value)).toThrow('`rounds: true`')
  })
})

it('reads an address whose query has the longest length', () => {
  expect(defineSchema({ q: text() }).read(`/p?${'q='.padEnd(2_097_152, 'a')}`).q).toHaveLength(2_097_150)
})

it('gives every issue under an alias that name', () => {
  const { issues } = readX(list(integer(), { aliases: ['old', 'older'] }), 'older=a&older=b')
  expect(issues.map(({ name }) => name)).toEqual(['older', 'older'])
})
