import { expect, it } from 'vitest'
import { format, from, merge, parse, rename, set, setAll, sort, toggle } from './index.ts'

it('keeps the spelling of pairs that were parsed and never changed', () => {
  const params = parse('sig=a%20b~c&flag&w=caf%E9&&日=a b').pipe(set('page', 'a b~'))
  expect(format(params)).toBe('sig=a%20b~c&flag&w=caf%E9&日=a b&page=a+b%7E')
})

it.each([
  ['toggle', toggle('t', 'new'), 't=a%20b&t=%7e&t=new'],
  ['setAll', setAll('t', ['~', 'c d']), 't=%7e&t=c+d'],
  ['merge', merge({ t: ['~', 'a b'] }), 't=%7e&t=a%20b'],
  ['rename', rename('t', 'u'), 'u=a+b&u=%7E'],
  ['sort', (params) => params.pipe(set('a', 1), sort()), 'a=1&t=a%20b&t=%7e'],
])('respells only what %s changes', (_, update, expected) => {
  expect(format(parse('t=a%20b&t=%7e').pipe(update))).toBe(expected)
})

it('leaves , : / and @ readable in new pairs only', () => {
  const params = parse('old=%2C').pipe(set('a:b', 'x,y/z@w&%2C'))
  expect(format(params, { readable: true })).toBe('old=%2C&a:b=x,y/z@w%26%252C')
  expect(format(from({ a: ',' }))).toBe('a=%2C')
})

it('leaves the characters that it is given readable', () => {
  const params = from({ 'f[a]': 'x|y,z/é%5B' })
  expect(format(params, { readable: ',:[]|' })).toBe('f[a]=x|y,z%2F%C3%A9%255B')
})

it('reads back the same pairs with any readable punctuation', () => {
  const punctuation = '!"$\'(),/:;<>?@[\\]^`{|}~'
  const params = from([['?' + punctuation, punctuation + '&=+%# ']])
  const url = new URL(`https://example.com/?${format(params, { readable: punctuation })}`)
  expect([...url.searchParams]).toEqual([...params])
})

it.each(['&', '=', '+', '%', '#', ' ', '\n'])('refuses to leave %j readable', (character) => {
  expect(() => format(parse(''), { readable: `,${character}` })).toThrow(
    `readable: expected ASCII punctuation other than &=+%#, got ${JSON.stringify(`,${character}`)}`,
  )
})

it.each([
  ['a=#1', 'a=%231'],
  ['a=1\t2\n3\r4', 'a=1%092%0A3%0D4'],
  ['a=1 ', 'a=1%20'],
  ['??a=?', '%3Fa=?'],
])('escapes what an address would lose of %j', (text, expected) => {
  expect(format(parse(text))).toBe(expected)
})
