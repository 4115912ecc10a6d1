import { from, fromUrl, pick, set, type SearchParams } from '@querent/core'
import type { Schema, SchemaInput } from '@querent/core/schema'
import type { Snapshot, Store } from '@querent/core/store'

/** A store with no address, as an app's own tests might have. */
export function handBuiltStore(query: string): Store {
  const listeners = new Set<() => void>()
  let snapshot: Snapshot = { params: from(query), path: '/', ready: true, pending: false }
  const watch = (listener: () => void) => {
    listeners.add(listener)
    return () => void listeners.delete(listener)
  }
  return {
    get: () => snapshot.params,
    subscribe: (listener) => watch(() => listener(snapshot.params)),
    async update(updates) {
      snapshot = { ...snapshot, params: snapshot.params.pipe(...[updates].flat()) }
      for (const listener of listeners) listener()
      return { status: 'written' }
    },
    flush: async () => ({ status: 'unchanged' }),
    dispose: () => listeners.clear(),
    getSnapshot: () => snapshot,
    getServerSnapshot: () => snapshot,
    watch,
    refresh() {},
  }
}

interface Paging {
  readonly page: number
}

const paramsOf = (input: SchemaInput): SearchParams =>
  input instanceof URL || input instanceof Request ? fromUrl(input) : from(input as string)
const read = (input: SchemaInput): Paging => ({ page: Number(paramsOf(input).get('p') ?? 1) })

/** A schema that `defineSchema` did not make. It keeps `page` under the name `p`. */
export const handBuiltSchema: Schema<Paging> = {
  read,
  issues: () => [],
  set: (patch) => (params) => {
    const { page } = typeof patch === 'function' ? patch(read(params)) : patch
    return page === undefined ? params : params.pipe(set('p', page || null))
  },
  toggle: () => (params) => params,
  cycleSort: () => (params) => params,
  reset: () => set('p', null),
  canonical: (input) => paramsOf(input).pipe(pick('p')),
  '~keys': ['page'],
  '~select': (params, previous) =>
    previous?.state.page === read(params).page ? previous : { state: read(params), issues: [] },
  '~standard': { version: 1, vendor: 'app', validate: (input) => ({ value: read(input as SchemaInput) }) },
}
