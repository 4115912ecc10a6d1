import { expect, it, vi } from 'vitest'
import { memoryHistory } from './index.ts'

it('moves back and forward, and stops at both ends', () => {
  const history = memoryHistory()
  expect([history.url, history.length]).toEqual(['/', 1])
  history.push('/a')
  const urls = ['forward', 'back', 'back', 'forward'].map((move) => (history[move](), [history.url, history.length]))
  expect(urls).toEqual([
    ['/a', 2],
    ['/', 2],
    ['/', 2],
    ['/a', 2],
  ])
})

it('drops the entries ahead on a push, and keeps them on a replace', () => {
  const history = memoryHistory('/a')
  history.push('/b')
  history.push('/c')
  history.back()
  history.back()
  history.replace('/d')
  expect(history.length).toBe(3)
  history.push('/e')
  expect([history.url, history.length]).toEqual(['/e', 2])
})

it.each([
  ['?b=2', '/p?b=2'],
  ['#end', '/p?a=1#end'],
  ['', '/p'],
  ['https://example.com/q?b=2', 'https://example.com/q?b=2'],
])('resolves %j against the current URL', (url, expected) => {
  const history = memoryHistory('/p?a=1#top')
  history.push(url)
  expect(history.url).toBe(expected)
})

it('starts from a query alone, a URL or a Request', () => {
  const url = 'https://example.com/p?a=1'
  expect(['?a=1', new URL(url), new Request(url)].map((start) => memoryHistory(start).url)).toEqual(['/?a=1', url, url])
})

it('tells a listener until it unsubscribes', () => {
  const history = memoryHistory()
  const listener = vi.fn()
  const stop = history.subscribe(listener)
  history.push('/a')
  stop()
  history.back()
  expect(listener).toHaveBeenCalledOnce()
})
