import { definitionAt } from '../../schema/form-entry.ts'
import { toFilter } from './filter.ts'
import { linkedIn, type Linked } from './linked.ts'
import { keysOf } from './mapping.ts'
import { matches } from './match.ts'
import { keyOf, slices, type Slice } from './slices.ts'

/** What the feature uses of a table, which is the same in versions 8 and 9. */
interface Table {
  readonly options: object
  readonly initialState: object
  reset(): void
}

interface Column {
  readonly id: string
  readonly columnDef: { filterFn?: unknown }
}

interface Row {
  getValue(id: string): unknown
}

/** A custom feature to both versions of TanStack Table, each of which calls the hooks that it knows. */
export interface SearchParamsFeature {
  createTable(table: object): void
  createColumn(column: object, table: object): void
  initTableInstanceData(table: object): void
  resetTableInstanceData(table: object): void
  initColumnInstanceData(column: object): void
}

/**
 * Tells a table what the schema of its `useTableState` knows: resets return to the schema's defaults, and a column with
 * no `filterFn` filters in the way that its field calls for. It goes in `features`, or in version 8 in `_features`.
 *
 * @example
 * import { stockFeatures, tableFeatures } from '@tanstack/react-table'
 *
 * const features = tableFeatures({ ...stockFeatures, searchParamsFeature })
 */
export const searchParamsFeature: SearchParamsFeature = {
  // This is a feature and not a set of options, since spreading `initialState` and `defaultColumn` would replace the
  // app's own.
  createTable(table: Table) {
    startFromDefaults(table)
    const { reset } = table
    table.reset = () => {
      reset()
      resetAll(table)
    }
  },
  createColumn: chooseFilter,
  initTableInstanceData: startFromDefaults,
  resetTableInstanceData: resetAll,
  initColumnInstanceData: (column: Column & { readonly table: Table }) => chooseFilter(column, column.table),
}

/** The reset of each slice goes back to `initialState`. Getters let that follow a schema that changes. */
function startFromDefaults({ options, initialState }: Table): void {
  const linked = linkedIn(options)
  if (!linked) return
  for (const [name, slice] of Object.entries<Slice<unknown>>(slices)) {
    const get = () => defaultOf(slice, linked())
    // Version 9 has no state for a feature that it was not given.
    if (name in initialState && get() !== undefined) Object.defineProperty(initialState, name, { get })
  }
}

function defaultOf(slice: Slice<unknown>, { schema, mapping }: Linked): unknown {
  return slice.read({ schema, mapping, state: schema.read(''), memory: { drafts: new Map() } })
}

/** Resets every mapped key. The table's own `reset` calls no handler, so it would leave the URL as it is. */
function resetAll({ options }: Table): void {
  const linked = linkedIn(options)
  if (!linked) return
  const { schema, mapping, memory, write } = linked()
  memory.drafts.clear()
  delete memory.pageIndex
  delete memory.pageSize
  write(keysOf(mapping).map((key) => schema.reset(key)))
}

/**
 * Gives a column the filter that suits its field. The table's own choice goes by the cells alone, so it takes any
 * filter of a number column for a range.
 */
function chooseFilter({ id, columnDef }: Column, { options }: Table): void {
  const linked = linkedIn(options)
  if (!linked || columnDef.filterFn !== 'auto') return
  const key = keyOf(linked(), id)
  const definition = key === undefined ? undefined : definitionAt(linked().schema, key)
  if (key === undefined || !definition || definition.shape === 'record') return
  const { shape } = definition

  const filterFn = (row: Row, _: string, { filter }: { readonly filter: unknown }) =>
    filter === undefined || matches(shape, row.getValue(id), filter)
  // Rows follow what the URL holds, and not the text that is being typed over it.
  filterFn.resolveFilterValue = (filter: unknown) => {
    const { schema, memory } = linked()
    const draft = memory.drafts.get(id)
    return { filter: draft ? toFilter(schema, key, draft.over) : filter }
  }
  columnDef.filterFn = filterFn
}
