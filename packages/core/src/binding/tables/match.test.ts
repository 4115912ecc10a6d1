import { expect, test } from 'vitest'
import { matches } from './match.ts'

const noon = new Date('2026-03-01T12:00:00Z')

test.each([
  [undefined, 33, 33, true],
  [undefined, 133, 33, false],
  [undefined, 33, '33', true],
  [undefined, '33', 33, true],
  [undefined, 33n, 33, true],
  [undefined, 0, 0, true],
  [undefined, null, 0, false],
  [undefined, '', 0, false],
  [undefined, false, false, true],
  [undefined, undefined, false, false],
  [undefined, 'Boots', 'OOT', true],
  [undefined, ['tired'], 'red', false],
  [undefined, ['tired', 'red'], 'red', true],
  [undefined, new Date(noon), noon, true],
  [undefined, noon.toISOString(), noon, true],
  [undefined, noon, '2026-03-01', true],
  [undefined, new Date(NaN), '2026-03-01', false],
  ['list', 4, [3, 5], false],
  ['list', 5, [3, 5], true],
  ['list', 'inactive', ['active'], false],
  ['list', ['a', 'b'], ['b', 'c'], true],
  ['list', [], ['b'], false],
  ['range', -5, [null, 0], true],
  ['range', 1, [null, 0], false],
  ['range', 3, [3, null], true],
  ['range', 4, [5, 3], true],
  ['range', null, [null, 3], false],
  ['range', noon, ['2026-02-01', '2026-03-01'], true],
  ['range', new Date(NaN), ['2026-02-01', null], false],
  ['range', '2026-03-01T23:00:00+01:00', [null, '2026-03-01'], true],
  ['range', '2026-03-02', [null, '2026-03-01'], false],
  ['range', noon, [new Date(0), null], true],
] as const)('for the shape %s, the cell %o passes %o: %s', (shape, cell, filter, passes) => {
  expect(matches(shape, cell, filter)).toBe(passes)
})
