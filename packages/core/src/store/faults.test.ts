import * as fc from 'fast-check'
import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { equals, fromUrl, parse, set, sort, updateUrl } from '../params/index.ts'
import { createStore } from './index.ts'
import { busiestTenSeconds, faultyRouter } from './testing/router.ts'

beforeEach(() => void vi.useFakeTimers())
// Each store warns of the first update that is held.
beforeEach(() => vi.spyOn(console, 'warn').mockImplementation(() => {}).mockRestore)
afterEach(() => void vi.useRealTimers())

const NAMES = ['a', 'b', 'c']
const delay = fc.constantFrom(0, 1, 30, 300, 3000)
const maybeDelay = fc.option(delay, { nil: undefined, freq: 2 })

const behaviour = fc.oneof(
  { weight: 4, arbitrary: fc.record({ kind: fc.constantFrom('accept', 'respell', 'echo'), delay: maybeDelay }) },
  fc.record({ kind: fc.constantFrom('throw', 'ignore') }),
  fc.record({ kind: fc.constantFrom('refuse', 'refuse silently', 'reject'), delay }),
)

const writeOptions = fc.record({
  history: fc.constantFrom('push', 'replace'),
  debounce: fc.constantFrom(0, 0, 50, 500),
})
const action = fc.oneof(
  {
    weight: 16,
    arbitrary: fc.record({ type: fc.constant('update'), name: fc.constantFrom(...NAMES), options: writeOptions }),
  },
  { weight: 16, arbitrary: fc.record({ type: fc.constant('wait'), delay }) },
  {
    weight: 10,
    arbitrary: fc.record({
      type: fc.constantFrom('back', 'forward', 'push', 'other page', 'replace', 'fragment', 'refused', 'download'),
      name: fc.constantFrom('theirs', 'a'),
      phase: fc.constantFrom('leaving', 'busy', undefined),
      delay: maybeDelay,
    }),
  },
  { weight: 2, arbitrary: fc.record({ type: fc.constant('flush') }) },
  { weight: 1, arbitrary: fc.record({ type: fc.constant('flood') }) },
)

/**
 * Every update writes a serial number of its own, so each value in a URL shows which update put it there. An update is
 * `doomed` once the user has left its page, or a push that started after it has arrived. No other may be cancelled.
 */
async function simulate(actions, behaviours, callsPerWrite) {
  const seen = []
  const router = faultyRouter(
    '/list?theirs=x%20y',
    () => {
      seen.push(behaviours[seen.length % behaviours.length])
      return seen.at(-1)
    },
    callsPerWrite,
  )
  const { history } = router
  const errors = []
  const store = createStore(router.adapter, { onError: (error) => errors.push(error) })
  const updates = []
  const flushes = []
  const faults = []
  let outside = 0

  router.beforeCommit = (query) => {
    const before = fromUrl(history.url)
    const after = parse(query)
    if (after.get('theirs') !== before.get('theirs'))
      faults.push(`${query} lost someone else's value in ${history.url}`)
    for (const name of NAMES.filter((other) => after.get(other) !== before.get(other))) {
      const update = updates[Number(after.get(name) ?? NaN)]
      if (!update || update.doomed) faults.push(`${name} in ${query} was not meant for this entry`)
      else if (update.result && !update.result.held)
        faults.push(`${name} in ${query} was written after it was ${update.result.status}`)
      const rivals = updates.filter((other) => other.name === name && !other.doomed)
      if (rivals.some((other) => other.landed && other.serial > update?.serial))
        faults.push(`${query} beat a newer write`)
      for (const other of rivals) other.landed ||= other.serial <= update?.serial
    }
  }

  function update(name, options) {
    const entry = { name, serial: updates.length, runs: 0, doomed: false, landed: false, result: undefined }
    const madeAt = performance.now()
    updates.push(entry)
    const change = (params) => (entry.runs++, set(name, entry.serial)(params))
    void store.update(change, options).then((result) => {
      entry.result = result
      if (result.status === 'written' && !entry.landed) faults.push(`${entry.serial} is written but never landed`)
      if (result.held && performance.now() - madeAt < 2000) faults.push(`${entry.serial} was held too soon`)
      if (result.status === 'cancelled' && !entry.doomed) faults.push(`${entry.serial} was cancelled`)
    })
    if (entry.runs !== 1) faults.push(`${entry.serial} ran ${entry.runs} times`)
    if (store.get().get(name) !== `${entry.serial}`) faults.push(`${entry.serial} did not show at once`)
  }

  const moves = {
    back: () => history.back(),
    forward: () => history.forward(),
    push: () => history.push(`?theirs=out${outside++}`),
    'other page': () => history.push(`/page${outside}?theirs=out${outside++}`),
    replace: (name) => history.replace(updateUrl(history.url, set(name, `out${outside++}`))),
    fragment: () => history.push(`#part${outside++}`),
    refused() {},
  }

  function navigate({ type, name, phase, delay }) {
    if (type === 'download') return router.navigate(undefined, () => {}, 60_000)
    const earlier = updates.length
    const go = () => {
      const from = history.read()
      moves[type](name)
      const to = history.read()
      const onlyFragment = to.fragment !== from.fragment && haveSameValues(to.query, from.query)
      const doomed = to.path !== from.path ? Infinity : to.entry !== from.entry && !onlyFragment ? earlier : 0
      for (const update of updates.slice(0, doomed)) update.doomed = true
    }
    router.navigate(phase, go, delay)
  }

  for (const step of actions) {
    if (step.type === 'update') update(step.name, step.options)
    else if (step.type === 'wait') await vi.advanceTimersByTimeAsync(step.delay)
    else if (step.type === 'flush') flushes.push(store.flush())
    else if (step.type === 'flood') {
      for (let count = 0; count < 100; count++) {
        update('c', {})
        await vi.advanceTimersByTimeAsync(16)
      }
    } else navigate(step)
  }
  await vi.runAllTimersAsync()
  return { router, store, updates, flushes, faults, errors, seen }
}

const haveSameValues = (a, b) => equals(parse(a).pipe(sort()), parse(b).pipe(sort()))

it('writes every update on a page that the user does not leave, under any mix of navigations and faults', async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.array(action, { maxLength: 30, size: 'max' }),
      fc.array(behaviour, { minLength: 1, maxLength: 6 }),
      fc.constantFrom(1, 2),
      async (actions, behaviours, callsPerWrite) => {
        const { router, store, updates, flushes, faults, errors, seen } = await simulate(
          actions,
          behaviours,
          callsPerWrite,
        )
        const happened = (...kinds) => seen.some(({ kind }) => kinds.includes(kind))

        expect(faults).toEqual([])
        expect(updates.filter(({ result }) => !result || result.status === 'unchanged')).toEqual([])
        await Promise.all(flushes)
        expect(equals(store.get(), fromUrl(router.history.url))).toBe(true)
        expect(store.getSnapshot().pending).toBe(false)
        for (const { status, error, held } of new Set(updates.map(({ result }) => result))) {
          if (status === 'blocked' && !held) expect(happened('refuse', 'refuse silently')).toBe(true)
          if (status === 'failed') expect(happened('reject', 'throw', 'ignore') && errors.includes(error)).toBe(true)
        }
        if (!happened('refuse', 'refuse silently', 'reject', 'throw', 'ignore')) {
          expect(updates.filter(({ landed, doomed }) => !landed && !doomed)).toEqual([])
        }
        expect(router.writes.filter(({ phase }) => phase)).toEqual([])
        expect(busiestTenSeconds(router.writes, callsPerWrite)).toBeLessThan(80)
      },
    ),
  )
})
