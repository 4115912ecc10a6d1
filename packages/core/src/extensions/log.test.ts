// @vitest-environment jsdom
import { expect, it } from 'vitest'
import { set } from '../params/index.ts'
import { createStore } from '../store/index.ts'
import { statuses } from '../store/testing/set-up.ts'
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
