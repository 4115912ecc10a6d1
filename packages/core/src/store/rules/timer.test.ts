import { expect, it } from 'vitest'
import { set } from '../../params/index.ts'
import { step } from './step.ts'
import { see, start, update } from './testing/events.ts'

const timer = (delay) => [{ type: 'set timer', delay }]

it('sets no timer while nothing is due', () => {
  expect(see(start(), { fragment: '#top' }).effects).toEqual([])
})

it('sets the timer again only for an earlier time, or to stop it', () => {
  const typed = update(start(), set('q', 'a'), { debounce: 300 })
  expect([
    typed.effects,
    update(typed, set('q', 'ab'), { debounce: 300 }).effects,
    update(typed, set('q', 'ab'), { debounce: 300, now: 100 }).effects,
    update(typed, set('page', 2), { now: 100 }).effects,
    step(typed, { type: 'disposed' }, 100)[1].slice(0, 1),
  ]).toEqual([timer(300), [], [], timer(0), timer(Infinity)])
})
