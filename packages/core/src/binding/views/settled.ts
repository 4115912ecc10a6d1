import { equals, type SearchParams } from '../../params/index.ts'
import type { Issue, Reading, SchemaWith } from '../../schema/index.ts'
import type { Snapshot } from '../../store/index.ts'

/** A reading of the query as the address holds it. Without a schema, its state is the query itself. */
export interface Settled<State> extends Reading<State> {
  /** A query that has this state. What it holds for other names may be out of date. */
  readonly params: SearchParams
  readonly ready: boolean
}

const NO_ISSUES: readonly Issue[] = /* @__PURE__ */ Object.freeze([])

/**
 * Reads a snapshot without the updates that are still waiting. Returns `previous` if that says the same.
 *
 * @example
 * const store = createStore(memoryHistory('/shop?q=a'))
 * void store.update(set('q', 'ab'), { debounce: 300 })
 * selectSettled(store.getSnapshot(), defineSchema({ q: text() })).state // => { q: 'a' }
 */
export function selectSettled<State = SearchParams>(
  snapshot: Snapshot,
  schema?: SchemaWith<State>,
  previous?: Settled<State>,
): Settled<State> {
  const { settled: params = snapshot.params, ready } = snapshot
  const { state, issues } = read(params, schema, previous)
  const same = previous && state === previous.state && issues === previous.issues && ready === previous.ready
  return same ? previous : { state, issues, params: schema ? params : (state as SearchParams), ready }
}

/**
 * Whether the query has another state than the settled one.
 *
 * @example
 * const shop = defineSchema({ q: text() })
 * const settled = selectSettled(createStore(memoryHistory('/shop?q=a')).getSnapshot(), shop)
 * differsFrom(settled, parse('q=a&ref=mail'), shop) // => false
 */
export function differsFrom<State>(settled: Settled<State>, params: SearchParams, schema?: SchemaWith<State>): boolean {
  return read(params, schema, settled).state !== settled.state
}

function read<State>(params: SearchParams, schema?: SchemaWith<State>, previous?: Settled<State>): Reading<State> {
  if (schema) return schema['~select'](params, previous)
  // The store's value and its reading of the address may be two objects with the same pairs.
  const state = previous && equals(params, previous.params) ? previous.params : params
  return { state: state as State, issues: NO_ISSUES }
}
