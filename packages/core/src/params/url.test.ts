import { expect, it } from 'vitest'
import { clear, fromUrl, set, updateUrl } from './index.ts'

it.each([
  ['https://example.com/p?a=1#b=2', 'a=1'],
  ['app://x/y?a=1#z', 'a=1'],
  ['../p?a=1', 'a=1'],
  ['?a=1?b\nc', 'a=1%3Fb%0Ac'],
  ['/p??a=1', '%3Fa=1'],
  ['/p#/route?a=1', ''],
  ['a=1', ''],
  [new URL('https://example.com/?a=1'), 'a=1'],
  [new Request('https://example.com/?a=1'), 'a=1'],
])('finds the query of %s', (url, query) => {
  expect(fromUrl(url).toString()).toBe(query)
})

it.each(['a', '?'])('reads a query of the longest length, and no longer one (%s)', (first) => {
  const query = first.padEnd(2_097_152, 'a')
  expect(fromUrl(`/p?${query}`).has(query)).toBe(true)
  expect(() => fromUrl(`/p?${query}a`)).toThrow('query: expected at most 2097152 characters, got 2097153')
})

it('refuses what is no URL', () => {
  expect(() => fromUrl({ search: '?a=1' })).toThrow('url: expected a string, URL, Location or Request, got Object')
  expect(() => fromUrl(undefined)).toThrow('got Undefined')
})

it.each([
  ['/p?sig=a%20b~c&flag&w=caf%E9#top', set('page', 2), '/p?sig=a%20b~c&flag&w=caf%E9&page=2#top'],
  ['HTTP://Example.com:80/a/../b', set('a', 1), 'HTTP://Example.com:80/a/../b?a=1'],
  ['/p#x?y\nz', set('a', '$&'), '/p?a=%24%26#x?y\nz'],
  ['/p?a=1#', clear(), '/p#'],
  ['/p?', clear(), '/p'],
  ['/p?a=1&&b', set('a', 1), '/p?a=1&&b'],
  [new URL('https://example.com/?a=1'), set('a', 2), 'https://example.com/?a=2'],
])('updates only the query of %s', (url, update, expected) => {
  expect(updateUrl(url, update)).toBe(expected)
})
