import { expect, test } from 'vitest'
import { carryOver } from './carry-over.ts'

test('sets and removes the names that changed, and leaves the others as they are spelled', () => {
  expect(carryOver('a=1&b=1&c=1', 'a=2&a=3&c=1', 'c=x%20y&b=9&a=9')).toBe('c=x%20y&a=2&a=3')
})

test('gives the changed query when nothing else has moved', () => {
  expect(carryOver('q=a', 'q=a,b', 'q=a')).toBe('q=a,b')
})
