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

it.each([
  ['a=#1', 'a=%231'],
  ['a=1\t2\n3\r4', 'a=1%092%0A3%0D4'],
  ['a=1 ', 'a=1%20'],
  ['??a=?', '%3Fa=?'],
])('escapes what an address would lose of %j', (text, expected) => {
  expect(format(parse(text))).toBe(expected)
})
