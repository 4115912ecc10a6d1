import * as fc from 'fast-check'
import { expect, it } from 'vitest'
import { parse } from './index.ts'
import { query, rawText } from './testing/arbitraries.ts'
import { referenceParse, referencePrint } from './testing/reference.ts'

it('reads and prints any text as the reference implementation does', async () => {
  const bytes = fc.uint8Array().map((list) => [...list].map((byte) => `%${byte.toString(16)}`).join(''))
  await fc.assert(
    fc.property(fc.oneof({ weight: 6, arbitrary: rawText }, { weight: 3, arbitrary: bytes }, query), (text) => {
      const pairs = referenceParse(text)
      expect([...parse(text)]).toEqual(pairs)
      expect(parse(text).toString()).toBe(referencePrint(pairs))
    }),
  )
})

it.each([
  ['q=100%', '100%'],
  ['q=%2525', '%25'],
  ['q=a+b', 'a b'],
  ['q=a%2Bb', 'a+b'],
  ['q=%zz日本%41', '%zz日本A'],
  ['q=caf%E9', 'caf\uFFFD'],
  ['q=%EF%BB%BF%', '\uFEFF%'],
  ['q=\uD800', '\uFFFD'],
  ['q=a=b', 'a=b'],
  ['?q', ''],
])('reads %j as %j', (text, value) => {
  expect(parse(text).get('q')).toBe(value)
})

it('reads a first pair that starts with = or %', () => {
  expect([...parse('=a'), ...parse('%41=b')]).toEqual([
    ['', 'a'],
    ['A', 'b'],
  ])
})

it('drops only one leading question mark', () => {
  expect([...parse('??a=1')]).toEqual([['?a', '1']])
})

it('refuses text past maxLength', () => {
  expect(parse('a=1', { maxLength: 3 }).size).toBe(1)
  expect(() => parse('a=12', { maxLength: 3 })).toThrow(new RangeError('query: expected at most 3 characters, got 4'))
  expect(parse('a'.repeat(2_097_152)).size).toBe(1)
  expect(() => parse('a'.repeat(2_097_153))).toThrow(RangeError)
})

it.each([
  [undefined, 'Undefined'],
  [new URL('https://example.com/?a=1'), 'URL'],
])('refuses %s, which is not text', (input, kind) => {
  expect(() => parse(input)).toThrow(new RegExp(`^query: expected a string.* got ${kind}$`))
})

it('reads every run of four bytes from the edges of UTF-8 as TextDecoder does', () => {
  const edges = [0x41, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc1, 0xc2, 0xdf, 0xe0, 0xe1, 0xed, 0xf0, 0xf1, 0xf4, 0xf5]
  const decoder = new TextDecoder()
  const runs = [1, 2, 3, 4].reduce((starts) => starts.flatMap((run) => edges.map((byte) => [...run, byte])), [[]])
  const misread = runs.filter((bytes) => {
    const escapes = bytes.map((byte) => `%${byte.toString(16)}`).join('')
    return parse(`q=${escapes}%`).get('q') !== `${decoder.decode(Uint8Array.from(bytes))}%`
  })
  expect(misread).toEqual([])
})
