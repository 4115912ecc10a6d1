import * as Q from '@querent/core'
import * as F from '@querent/core/fp'
import { defineSchema, integer } from '@querent/core/schema'
import { either, monoid, option, ord, string } from 'fp-ts'
import assert from 'node:assert/strict'

const params: Q.SearchParams = Q.parse('?b=2&a=1&a=1', { maxLength: 100 })
const after = (...updates: Q.Update[]): string => params.pipe(...updates).toString()

const first: string | null = params.get('a')
const all: readonly string[] = params.getAll('a')
assert.deepEqual([first, all, params.size, params.has('b', 2)], ['1', ['1', '1'], 3, true])
assert.deepEqual([...params.keys(), ...params.values()], ['b', 'a', 'a', '2', '1', '1'])
assert.deepEqual([...params.entries()], [...Q.toURLSearchParams(params)])
assert.deepEqual({ ...Q.toRecord(params) }, { b: '2', a: ['1', '1'] })
assert.equal(JSON.stringify(params), '"b=2&a=1&a=1"')
assert.ok(Q.isSearchParams(params) && Q.equals(Q.empty, params.pipe(Q.clear())))

assert.equal(after(Q.append('c', 3n), Q.deleteOne('a', 1), Q.set('b', null)), 'a=1&c=3')
assert.equal(after(Q.deleteValue('a', 1), Q.toggle('on', true), Q.toggle('b', 2, true)), 'b=2&on=true')
assert.equal(after(Q.deleteAll('b'), Q.setAll('a', new Set([5, 6]))), 'a=5&a=6')
assert.equal(after(Q.dedupe(), Q.sort(), Q.rename('a', 'z')), 'z=1&b=2')
assert.equal(after(Q.merge({ c: [1, 2] }), Q.omit('a'), Q.pick('c')), 'c=1&c=2')
assert.equal(after(Q.filter((value, name) => name === 'b' && value === '2')), 'b=2')

const record: Q.ValueRecord = { q: 'a b', tag: ['x', null], none: undefined }
const inits: Q.SearchParamsInit[] = [record, 'q=a+b&tag=x', new URLSearchParams('q=a+b&tag=x')]
for (const init of inits) assert.equal(String(Q.from(init)), 'q=a+b&tag=x')

const urls: Q.UrlLike[] = ['http://app.test/?a=1#top', new URL('http://app.test/?a=1#top')]
for (const url of urls) assert.equal(Q.updateUrl(url, Q.set('a', 2)), 'http://app.test/?a=2#top')
assert.equal(Q.fromUrl(new Request('http://app.test/?a=1')).get('a'), '1')
assert.equal(Q.format(Q.from({ a: 'x,y' }), { readable: true }), 'a=x,y')

assert.deepEqual([F.lookup('b')(params), F.lookupAll('z')(params)], [option.some('2'), option.none])
assert.ok(F.Eq.equals(F.Monoid.concat(params, F.Monoid.empty), params))
assert.equal(F.Ord.compare(params, params), 0)
assert.match(F.Show.show(params), /b=2&a=1&a=1/)
assert.equal(after(monoid.concatAll(F.UpdateMonoid)([Q.dedupe(), Q.omit('b')])), 'a=1')
assert.equal(after(F.filterMap((value, name) => (name === 'b' ? option.some(`${value}0`) : option.none))), 'b=20')
assert.equal(after(F.sortBy(ord.contramap(([, value]: readonly [string, string]) => value)(string.Ord))), 'a=1&a=1&b=2')
assert.equal(F.foldMap(string.Monoid)((value, name) => name + value)(params), 'b2a1a1')
const doubled = F.traverse(option.Applicative)((value) => option.some(Number(value) * 2))(params)
assert.deepEqual(option.map(String)(doubled), option.some('b=4&a=2&a=2'))

const hex: F.Codec<number> = { decode: (text) => either.right(parseInt(text, 16)), encode: (n) => n.toString(16) }
const colours = defineSchema({ colour: F.fromCodec(hex, { default: 0 }), page: integer() })
assert.deepEqual(F.decode(colours)('colour=ff'), either.right({ colour: 255, page: null }))
assert.ok(either.isLeft(F.decode(colours)('page=x')))
