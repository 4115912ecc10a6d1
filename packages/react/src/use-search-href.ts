'use client'

import { createHref, type Href } from '@querent/core/binding'
import type { SchemaWith } from '@querent/core/schema'
import type { Snapshot } from '@querent/core/store'
import { useMemo, useSyncExternalStore } from 'react'
import { useView } from './use-view.ts'

/**
 * The function that makes links: it takes what `update` takes, and gives the text for the router's link component. The
 * component renders for every change of the query.
 *
 * @example
 * const shop = defineSchema({ page: integer({ default: 1 }) })
 * function SecondPage() {
 *   const href = useSearchHref(shop)
 *   return <a href={href({ page: 2 })}>2</a>
 * }
 */
export function useSearchHref<State = never>(schema?: SchemaWith<State>): Href<State> {
  const [store, view] = useView()
  const usePart = <Key extends keyof Snapshot>(key: Key): Snapshot[Key] =>
    useSyncExternalStore(
      store.watch,
      () => view.read(store)[key],
      () => store.getServerSnapshot()[key],
    )
  const [params, path, ready] = [usePart('params'), usePart('path'), usePart('ready')]
  return useMemo(() => createHref(store, { params, path, ready }, schema), [store, params, path, ready, schema])
}
