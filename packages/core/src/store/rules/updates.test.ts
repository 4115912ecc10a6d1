import { describe, expect, it } from 'vitest'
import { set } from '../../params/index.ts'
import { step } from './step.ts'
import { see, start, update } from './testing/events.ts'

const change = set('other', 1)
const nothing = (params) => params
const sizesOf = ({ waiting }) => waiting.map(({ resolvers }) => resolvers.length)

/** The state after so many updates in one tick. */
function flood(count) {
  return Array.from({ length: count }, (_, n) => set('n', n)).reduce((state, next) => update(state, next), start())
}

describe('in a flood of updates', () => {
  it('the first are kept one by one, and the rest by the hundred', () => {
    expect(sizesOf(flood(260))).toEqual([...Array(49).fill(1), 100, 100, 11])
  })

  it.each([
    ['is made in a later tick', (state) => update(state, change, { tick: 'later' })],
    ["follows someone else's replace", (state) => update(see(state, { query: 'theirs=1' }), change)],
    ['is made during a navigation', (state) => update(see(state, { phase: 'leaving' }), change)],
    ["is newer than the address's notice", (state) => update(see(state, { notice: 1 }), change)],
  ])('one stays apart if it %s', (_, act) => {
    expect(sizesOf(act(flood(60))).slice(-2)).toEqual([11, 1])
  })

  it('one stays apart if it is postponed', () => {
    const unknown = see(start(), { phase: 'unknown' })
    const postpone = (state) => step(state, { type: 'postponed', run: () => {}, resolvers: [() => {}] }, 0)[0]
    expect(sizesOf(Array(60).fill().reduce(postpone, unknown))).toEqual(Array(60).fill(1))
  })

  it('one that changes nothing joins any other, and is joined by no change', () => {
    expect(sizesOf(update(flood(60), nothing)).at(-1)).toBe(12)
    const twoRepeats = update(update(flood(49), nothing), nothing)
    expect(sizesOf(update(twoRepeats, change)).slice(-2)).toEqual([2, 1])
  })
})
