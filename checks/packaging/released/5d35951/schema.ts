import { empty, parse } from '@querent/core'
import * as S from '@querent/core/schema'
import assert from 'node:assert/strict'

const trimmed: S.TextOptions = { trim: true, absent: ['all'] }
const thisYear: S.DateOptions = { min: '2026-01-01', max: '2026-12-31' }
const lastOnly: S.SeparatedListOptions<number> = { separator: ',', repeated: 'last' }

const report = S.defineSchema({
  q: S.text(trimmed),
  day: S.date(thisYear),
  at: S.localDateTime(),
  since: S.instant({ max: new Date('2100-01-01') }),
  ids: S.list(S.integer(), lastOnly),
  sort: S.sorting(['name', 'price'], { repeated: 'last' }),
  days: S.range(S.date()),
})

const state: S.StateOf<typeof report> = {
  q: 'boots',
  day: '2026-02-28',
  at: '2026-03-01T10:00',
  since: new Date('2026-02-28T09:30:00Z'),
  ids: [7, 8],
  sort: [{ by: 'price', direction: 'desc' }],
  days: { min: null, max: null },
}
const written =
  'q=boots&day=2026-02-28&at=2026-03-01T10%3A00&since=2026-02-28T09%3A30%3A00.000Z&ids=7%2C8&sort=-price&days=..'
const typed =
  'q=+boots+&day=2026-02-28&at=2026-03-01+10:00&since=2026-02-28+09:30:00+UTC&ids=1&ids=7,8&sort=name&sort=-price&days=..'

assert.equal(String(empty.pipe(report.set(state))), written)
assert.deepEqual({ ...report.read(written) }, state)
assert.deepEqual({ ...report.read(typed) }, state)
assert.deepEqual([report.read('q=all').q, report.issues('q=all')], [null, []])
assert.deepEqual(
  report.issues('day=2025-12-31&since=2101-01-01T00:00Z').map(({ key }) => key),
  ['day', 'since'],
)

const shop = S.defineSchema({ page: S.integer(), id: S.list(S.integer()), at: S.instant() })
for (const [damaged, repaired] of [
  ['page=2?utm_source=x', 'page=2&utm_source=x'],
  ['page=2).', 'page=2'],
  ['at=2026-02-28T09%253A30Z', 'at=2026-02-28T09%3A30Z'],
  ['id=1,2', 'id=1&id=2'],
] as const) {
  assert.equal(String(parse(damaged).pipe(S.repair(shop))), repaired)
}
