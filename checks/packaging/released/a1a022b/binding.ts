// A binding for another framework, on an adapter that tells all that this release can be told.
import { parse, set } from '@querent/core'
import * as B from '@querent/core/binding'
import { defineSchema, integer, text } from '@querent/core/schema'
import { createStore, type Adapter, type Address } from '@querent/core/store'
import assert from 'node:assert/strict'

let address: Address = { path: '/', query: 'page=2', fragment: '', unsure: false, started: 1, loading: false }
const adapter: Adapter = {
  lag: 0,
  read: () => address,
  write(query) {
    address = { ...address, query }
  },
  subscribe: () => () => {},
}

type State = { readonly q: string | null; readonly page: number }
const schema = defineSchema({ q: text(), page: integer({ default: 1 }) })
const store = createStore(adapter)
const view = B.createView(store.getSnapshot())

const settled: B.Settled<State> = B.selectSettled(store.getSnapshot(), schema)
void store.update(set('q', 'a'), { debounce: 60_000 })
assert.deepEqual([settled.state.page, settled.ready, B.differsFrom(settled, store.get(), schema)], [2, true, true])
assert.equal(String(store.getSnapshot().settled), 'page=2')
await store.flush()

const options: B.FormOptions = { manual: true }
const source: B.FormSource<State> = { store, schema, options }
const form: B.Form<State> = B.createForm(() => source, store.get, view.write)
const entries: B.FormEntries<State> = { page: '3' }
form.set(entries)
const shown: B.FormSnapshot<State> = form.read(store.get(), schema)
const errors: B.FormErrors<State> = shown.errors
const values: B.FormValues<State> = B.mutableCopy(shown.values)
assert.deepEqual([shown.dirty, { ...errors }, values.q], [true, {}, 'a'])
assert.deepEqual([(await form.apply()).status, address.query], ['written', 'page=3&q=a'])

const mapping: B.TableMapping<State> = { page: 'page', pageSize: 20 }
const table = { store, schema, mapping, update: store.update }
const link = B.createTableLink<State>(
  () => table,
  () => {},
)
const { state } = B.narrowToTable(schema, mapping)['~select'](store.get())
const paged: B.TableStateOptions<'page'> = link<'page'>(table, state)
paged.onPaginationChange((old) => ({ ...old, pageIndex: old.pageIndex + 1 }))
await store.flush()
assert.deepEqual([paged.state.pagination, address.query], [{ pageIndex: 2, pageSize: 20 }, 'page=4&q=a'])

// What an app's own test passes in place of the hook's result.
const fixed: B.TableStateOptions<'page'> = { state: paged.state, onPaginationChange() {} }
assert.equal(fixed.autoResetPageIndex, undefined)

assert.equal(parse(B.carryOver('a=1', 'a=2', 'a=1&b=1')).get('a'), '2')
