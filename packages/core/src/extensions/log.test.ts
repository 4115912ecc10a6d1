// @vitest-environment jsdom
import { expect, it, vi } from 'vitest'
import { deleteAll, set } from '../params/index.ts'
import { createStore, memoryHistory } from '../store/index.ts'
import { SLOW, statuses, wait } from '../store/testing/set-up.ts'
import { log } from './index.ts'
import { open, useFreshBrowser } from './testing/open.ts'

useFreshBrowser()

it('logs each update, navigation and result, with the reason for a wait or a cancel', async () => {
  const lines = []
  const { store, router, history } = open('/list', [log((line) => lines.push(line))])
  await statuses(store.update(set('q', 'a'), { debounce: 300 }))
  router.navigate('leaving', () => history.push('/other'), 100)
  await statuses(store.update(set('q', 'b')))
  expect(lines).toEqual([
    'querent: at /list',
    'querent: update to ?q=a, which waits for its debounce',
    'querent: replace ?q=a',
    'querent: at /list?q=a',
    'querent: written',
    'querent: a navigation has started',
    'querent: update to ?q=b, which waits for a navigation',
    'querent: at /other',
    'querent: cancelled: the user went to another page',
  ])
})

it.each([
  ['unknown', '/'],
  ['busy', '/list'],
])('logs only where the store is once it has opened in the phase %s', (phase, path) => {
  const lines = []
  let address = { path, query: '', phase }
  const adapter = { read: () => address, write() {}, subscribe: () => () => {} }
  const store = createStore(adapter, { extensions: [log((line) => lines.push(line))] })
  address = { path: '/list', query: '' }
  store.refresh()
  expect(lines).toEqual(['querent: at /list'])
})

/** The lines after the first, without their prefix. */
async function linesOf(act, behaviours) {
  const lines = []
  const app = open('/list', [log((line) => lines.push(line.replace('querent: ', '')))], behaviours)
  await act(app)
  await vi.runAllTimersAsync()
  return lines.slice(1)
}

const UPDATE = 'update to ?q=a'
const DEBOUNCED = `${UPDATE}, which waits for its debounce`
const type = (store) => void store.update(set('q', 'a'), { debounce: 300 })

it.each([
  ['Back', ({ history }) => history.back(), ['at /list', 'cancelled: Back or Forward came after it']],
  ['a link', ({ history }) => history.push('?n=2'), ['at /list?n=2', 'cancelled: a link came after it']],
  ['disposal', ({ store }) => store.dispose(), ['cancelled: the store is disposed of']],
])('logs that %s has cancelled an update', async (_, cancel, expected) => {
  const lines = await linesOf((app) => {
    app.history.push('/list')
    type(app.store)
    cancel(app)
  })
  expect(lines).toEqual(['at /list', DEBOUNCED, ...expected])
})

it.each([
  [[{ kind: 'refuse', delay: 10 }], ['blocked: the router refused it']],
  [[{ kind: 'reject', delay: 10 }], ['failed: Error: guard crashed']],
  [
    [{ kind: 'ignore' }, { kind: 'accept' }],
    ['the write was lost, and will be made again', 'replace ?q=a', 'at /list?q=a', 'written'],
  ],
])('logs how a write ends: case %#', async (behaviours, expected) => {
  const lines = await linesOf(({ store }) => void store.update(set('q', 'a')), behaviours)
  expect(lines).toEqual([UPDATE, 'replace ?q=a', ...expected])
})

it('logs a write that the router drops, going Back, and an update that waits for the query', async () => {
  const lines = []
  const history = memoryHistory('https://shop.example/list')
  let phase = 'unknown'
  const adapter = {
    ...history,
    read: () => ({ ...history.read(), phase }),
    write: (query, navigation) => (query === 'q=a' ? Promise.resolve('cancelled') : history.write(query, navigation)),
  }
  const store = createStore(adapter, { extensions: [log((line) => lines.push(line.replace('querent: ', '')))] })
  const dropped = store.update(set('q', 'a'))
  phase = undefined
  store.refresh()
  await statuses(dropped)
  expect(lines.splice(0)).toEqual([
    'update waits for the router to know its query',
    'at /list',
    UPDATE,
    'replace ?q=a',
    'cancelled: the router dropped it',
  ])

  await statuses(store.update(set('item', 7), { history: 'push' }))
  await statuses(store.update(deleteAll('item'), { back: true }))
  expect(lines.splice(0).slice(-4)).toEqual(['update to ?', 'go Back', 'at /list', 'written'])
  store.dispose()
  await statuses(store.update(set('q', 'b')))
  expect(lines).toEqual(['update', 'cancelled: the store is disposed of'])
})

it('logs a navigation that holds an update, and then is refused', async () => {
  const lines = await linesOf(async ({ router, store }) => {
    router.setPhase('busy')
    void store.update(set('q', 'a'))
    vi.spyOn(console, 'warn').mockImplementation(() => {})
    await wait(2000)
    router.setPhase(undefined)
  })
  expect(lines.slice(0, 4)).toEqual([
    'a navigation has started',
    `${UPDATE}, which waits for a navigation`,
    'blocked: a navigation has held it for 2 s; it is kept',
    'the navigation is over',
  ])
})

it('logs a wait for another write, and none for an update that undoes the last', async () => {
  const lines = await linesOf(
    async ({ store }) => {
      type(store)
      await store.update(deleteAll('q'), { debounce: 300 })
      void store.update(set('q', 'a'))
      await wait()
      void store.update(set('q', 'b'))
    },
    [SLOW],
  )
  expect(lines.slice(0, 6)).toEqual([
    DEBOUNCED,
    'update to ?',
    'unchanged',
    UPDATE,
    'replace ?q=a',
    'update to ?q=b, which waits for the write before it',
  ])
})

it('logs no wait for an update that is too long', async () => {
  const lines = []
  const { store, router } = open('/list', [log((line) => lines.push(line))], undefined, { maxLength: 2 })
  router.setPhase('busy')
  await statuses(store.update(set('q', 'a'), { debounce: 300 }))
  expect(lines.slice(2)).toEqual([`querent: ${UPDATE}`, expect.stringMatching(/^querent: failed: RangeError/)])
})

it('logs a wait for the pace', async () => {
  const lines = await linesOf(async ({ store }) => {
    for (let n = 0; n < 60; n++) {
      void store.update(set('n', n))
      await wait()
    }
  })
  expect(lines).toContain("update to ?n=59, which waits to keep under the browser's limit")
})

it('prints with console.debug by default', () => {
  const debug = vi.spyOn(console, 'debug').mockImplementation(() => {})
  open('/list', [log()])
  expect(debug.mock.calls).toEqual([['querent: at /list']])
})
