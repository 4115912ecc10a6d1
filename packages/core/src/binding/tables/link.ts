import type { SearchParams, Update } from '../../params/index.ts'
import type { SchemaWith } from '../../schema/index.ts'
import type { Store } from '../../store/index.ts'
import { isData, type AnyState } from './filter.ts'
import { LINKED, type Linked } from './linked.ts'
import { slices, type Context, type Memory, type Slice } from './slices.ts'
import type { TableMapping, TableStateOptions } from './types.ts'

/** What a component passed to `useTableState`, with its store and the function that writes for it. */
export interface TableSource<State> {
  readonly store: Store
  readonly schema: SchemaWith<State>
  readonly mapping: TableMapping<State>
  readonly update: (updates: readonly Update[]) => unknown
}

/** Gives one table its options. A handler keeps its identity for good, and a slice of the state until it changes. */
export type TableLink<State> = <Part extends keyof TableMapping<State>>(
  source: TableSource<State>,
  state: State,
) => TableStateOptions<Part>

type Source = TableSource<Record<string, never>> & Pick<Context, 'schema'>

/**
 * Links a TanStack Table to a schema. Handlers write to the `latest` source, and call `notify` when the table has
 * changed, since the URL may not: it holds neither text as it was typed nor the parts that have no key.
 *
 * @example
 * const schema = defineSchema({ page: integer({ default: 1 }) })
 * const source = { store: createStore(memoryHistory('/')), schema, mapping: { page: 'page' }, update() {} } as const
 * const link = createTableLink(() => source, () => {})
 * link<'page'>(source, { page: 3 }).state // => { pagination: { pageIndex: 2, pageSize: 10 } }
 */
export function createTableLink<State>(latest: () => TableSource<State>, notify: () => void): TableLink<State>
export function createTableLink(latest: () => Source, notify: () => void): unknown {
  const memory: Memory = { drafts: new Map() }
  const shown: Record<string, unknown> = {}

  /** The store's own value, so that two calls before a render build on each other. */
  function current(): SearchParams {
    const { store } = latest()
    store.refresh()
    return store.get()
  }

  function write(updates: readonly Update[]): void {
    const params = current()
    // An update that changes nothing, as from `1` to `1.`, would cut a debounce short.
    if (params.pipe(...updates) !== params) latest().update(updates)
    notify()
  }

  function change(slice: Slice<unknown>, updater: unknown): void {
    const { schema, mapping } = latest()
    const context = { schema, mapping, state: schema.read(current()), memory }
    const old = slice.read(context)
    const next: unknown = typeof updater === 'function' ? updater(old) : updater
    if (!isAlike(next, old)) write(slice.write(context, next, old).map((patch) => schema.set(patch)))
  }

  const linked = (): Linked => ({ ...latest(), memory, write })
  const parts = Object.entries<Slice<unknown>>(slices).map(([name, slice]) => ({
    name,
    slice,
    option: `on${name[0]!.toUpperCase()}${name.slice(1)}Change`,
    handler: Object.assign((updater: unknown) => change(slice, updater), { [LINKED]: linked }),
  }))

  return ({ schema, mapping }: Source, held: AnyState) => {
    const state: Record<string, unknown> = {}
    const options: Record<string, unknown> = { state }
    for (const { name, slice, option, handler } of parts) {
      const value = slice.read({ schema, mapping, state: held, memory })
      if (value === undefined) continue
      // The table sorts and filters all its rows again for every new object.
      state[name] = shown[name] = isAlike(value, shown[name]) ? shown[name] : value
      options[option] = handler
    }
    if (mapping.page !== undefined) options['autoResetPageIndex'] = false
    return options
  }
}

/** Compares arrays and plain objects by content. An instance may hide its content, so it is only like itself. */
function isAlike(a: unknown, b: unknown): boolean {
  if (!isData(a) || !isData(b)) return Object.is(a, b)
  const keys = Object.keys(a)
  return keys.length === Object.keys(b).length && keys.every((key) => key in b && isAlike(a[key], b[key]))
}
