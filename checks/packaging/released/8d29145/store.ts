import { set } from '@querent/core'
import { createView, defaultStore, hookArguments, type Change, type Source, type View } from '@querent/core/binding'
import { defineSchema, integer } from '@querent/core/schema'
import * as Q from '@querent/core/store'
import assert from 'node:assert/strict'

/** Stops compiling if a result gets another status. */
function explain(result: Q.WriteResult): string {
  switch (result.status) {
    case 'written':
    case 'unchanged':
    case 'cancelled':
    case 'blocked':
      return result.status
    case 'failed':
      return String(result.error)
  }
}

/** An adapter for a router of the program's own, which ends each write as it is told to. */
class Router implements Q.Adapter {
  readonly callsPerWrite = 1
  readonly writes: [query: string, history: 'push' | 'replace', scroll: boolean, shallow: boolean][] = []
  readonly #listeners = new Set<() => void>()
  address: Q.Address = { path: '/shop', query: 'page=1' }
  ending: Q.Outcome | Error = 'written'

  read(): Q.Address {
    return this.address
  }

  async write(query: string, { history, scroll, shallow }: Q.Navigation): Promise<Q.Outcome> {
    this.writes.push([query, history, scroll, shallow])
    if (this.ending instanceof Error) throw this.ending
    if (this.ending === 'written') this.go({ path: this.address.path, query })
    return this.ending
  }

  subscribe(listener: () => void): () => void {
    this.#listeners.add(listener)
    return () => this.#listeners.delete(listener)
  }

  go(address: Q.Address): void {
    this.address = address
    for (const listener of this.#listeners) listener()
  }
}

const router = new Router()
const errors: unknown[] = []
const store: Q.Store = Q.createStore(router, { onError: (error) => errors.push(error) })
const heard: string[] = []
const stop: () => void = store.subscribe((params) => heard.push(String(params)))

void store.update(set('page', 2), { debounce: 60_000, history: 'push' })
const { params, path, ready, pending }: Q.Snapshot = store.getSnapshot()
assert.deepEqual([String(params), path, ready, pending], ['page=2', '/shop', true, true])
assert.equal(explain(await store.flush()), 'written')
assert.deepEqual([router.writes, heard], [[['page=2', 'push', false, true]], ['page=2']])
assert.equal(explain(await store.update([set('page', 2)])), 'unchanged')
stop()

router.ending = 'blocked'
assert.equal(explain(await store.update(set('page', 3))), 'blocked')
router.ending = new Error('offline')
assert.equal(explain(await store.update(set('page', 3))), 'Error: offline')
assert.deepEqual([errors, String(store.get())], [[router.ending], 'page=2'])

router.ending = 'written'
router.go({ ...router.address, phase: 'leaving' })
const left = store.update(set('page', 4))
router.go({ path: '/basket', query: '', entry: {} })
const phase: 'unknown' | 'leaving' | 'busy' | undefined = router.read().phase
assert.deepEqual([explain(await left), router.address.query, phase], ['cancelled', '', undefined])
store.dispose()

const memory: Q.MemoryHistory = Q.memoryHistory('/?page=1')
const inMemory = Q.createStore(memory)
memory.push('/?page=2')
memory.replace('/?page=3')
memory.back()
memory.forward()
assert.deepEqual([String(inMemory.get()), memory.length], ['page=3', 2])

// A binding for another framework.
const source: Source<{ readonly page: number | null }> = {
  store: inMemory,
  ...hookArguments(defineSchema({ page: integer() }), { history: 'push' }),
}
const view: View = createView(inMemory.getSnapshot())
const change: Change<{ readonly page: number | null }> = { page: 4 }
view.attach(view.read(inMemory))
assert.deepEqual([explain(await view.write(source, change)), memory.url, memory.length], ['written', '/?page=4', 3])
view.detach()

const pages: [start: string, open: () => Q.Store, end: string][] = [
  ['/a#/b', () => Q.createStore(Q.hashHistory()), '/a#/b?n=1'],
  ['/a#top', () => Q.createStore(Q.browserHistory()), '/a?n=1#top'],
  ['/c', defaultStore, '/c?n=1'],
]
for (const [start, open, end] of pages) {
  history.replaceState(null, '', start)
  const inPage = open()
  await inPage.update(set('n', 1))
  assert.equal(location.href, `http://app.test${end}`)
  inPage.dispose()
}
