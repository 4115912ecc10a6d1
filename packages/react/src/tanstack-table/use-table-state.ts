'use client'

import { createTableLink, narrowToTable, type TableMapping, type TableStateOptions } from '@querent/core/binding'
import type { SchemaWith } from '@querent/core/schema'
import type { WriteOptions } from '@querent/core/store'
import { useReducer, useState } from 'react'
import { useLatest } from '../use-latest.ts'
import { useSearchParams } from '../use-search-params.ts'
import { useView } from '../use-view.ts'

/**
 * Keeps the state of a TanStack Table, version 8 or 9, in the URL. Spread the result into the table's options. The
 * component renders only for the keys that are mapped. `options` are the defaults of its writes.
 *
 * @example
 * const shop = defineSchema({ sort: sorting(['name', 'price']), page: integer({ min: 1, default: 1 }) })
 * function Pager() {
 *   const { state, onPaginationChange } = useTableState(shop, { sorting: 'sort', page: 'page' })
 *   return <button onClick={() => onPaginationChange({ ...state.pagination, pageIndex: 0 })}>First page</button>
 * }
 */
export function useTableState<State, Part extends keyof TableMapping<State> = never>(
  schema: SchemaWith<State>,
  mapping: TableMapping<NoInfer<State>> & { readonly [Given in Part]?: unknown },
  options?: WriteOptions,
): TableStateOptions<Part> {
  const [state, update] = useSearchParams(narrowToTable(schema, mapping), options)
  const [store] = useView()
  const source = { store, schema, mapping, update }
  const latest = useLatest(source)
  const [, render] = useReducer((count: number) => count + 1, 0)
  const [link] = useState(() => createTableLink(() => latest.current, render))
  return link<Part>(source, state)
}
