import type { Schema, Sort } from '../../schema/index.ts'
import { own } from '../../schema/objects.ts'
import { definitionAt, readEntry } from '../../schema/form-entry.ts'
import { enterFilter, stands, toFilter, type AnyState, type Draft } from './filter.ts'
import type { Slices, TableMapping } from './types.ts'

/** What a table has been told that the URL does not hold. */
export interface Memory {
  /** By the column's id, and under `null` for the global filter. A filter that has no key lives here alone. */
  readonly drafts: Map<string | null, Draft>
  pageIndex?: number
  pageSize?: number
}

export interface Context {
  readonly schema: Schema<AnyState>
  readonly mapping: TableMapping<Record<string, never>>
  readonly state: AnyState
  readonly memory: Memory
}

/** How one slice of the table's state is kept. */
export interface Slice<T> {
  /** `undefined` if the mapping leaves the slice to the table. */
  read(context: Context): T | undefined
  /** The patches that make it `next`, to be applied one after the other. */
  write(context: Context, next: T, old: T): AnyState[]
}

const sorting: Slice<Slices['sorting']> = {
  read({ mapping: { sorting: key }, state }) {
    if (key === undefined) return undefined
    return (state[key] as readonly Sort[]).map(({ by, direction }) => ({ id: by, desc: direction === 'desc' }))
  },
  write({ schema, mapping: { sorting: key = '' } }, next) {
    // A shift-click adds a column, but `sort=name&order=desc` has room for one.
    const kept = definitionAt(schema, key)?.place ? next.slice(-1) : next
    return [{ [key]: kept.map(({ id, desc }) => ({ by: id, direction: desc ? 'desc' : 'asc' })) }]
  },
}

const pagination: Slice<Slices['pagination']> = {
  read({ schema, mapping: { page, pageSize }, state, memory }) {
    if (page === undefined && pageSize === undefined) return undefined
    const size = typeof pageSize === 'string' ? (state[pageSize] as number | null) : (memory.pageSize ?? pageSize)
    const index =
      page === undefined ? (memory.pageIndex ?? 0) : ((state[page] as number | null) ?? 0) - firstPage(schema, page)
    // A field without bounds reads `page=-1` and `size=0`, of which the table makes nonsense.
    return { pageIndex: Math.max(index, 0), pageSize: size && size > 0 ? size : 10 }
  },
  write({ schema, mapping: { page, pageSize }, memory }, next, old) {
    if (page === undefined) memory.pageIndex = next.pageIndex
    // A "go to page" box passes on whatever is typed, and what the field refuses is left out.
    const paged =
      page === undefined ? {} : { [page]: readEntry(schema, page, next.pageIndex + firstPage(schema, page)).value }
    if (next.pageSize === old.pageSize) return [paged]
    if (typeof pageSize !== 'string') {
      memory.pageSize = next.pageSize
      return [paged]
    }
    // With a new size the table moves to the page of its top row, which the schema's `resets` may then overrule.
    const followsTopRow = next.pageIndex === Math.floor((old.pageIndex * old.pageSize) / next.pageSize)
    const sized = { [pageSize]: next.pageSize }
    return followsTopRow ? [next.pageIndex === old.pageIndex ? {} : paged, sized] : [{ ...paged, ...sized }]
  },
}

/** Pages count from 1, unless the default says that they count from 0, as Spring's do. */
function firstPage(schema: Schema<AnyState>, key: string): number {
  return schema.read('')[key] === 0 ? 0 : 1
}

const globalFilter: Slice<unknown> = {
  read: (context) => (context.mapping.globalFilter === undefined ? undefined : (readFilter(context, null) ?? '')),
  write: (context, next) => [writeFilter(context, null, next)],
}

const columnFilters: Slice<Slices['columnFilters']> = {
  read(context) {
    if (!context.mapping.columnFilters) return undefined
    const ids = new Set([...Object.keys(context.mapping.columnFilters), ...context.memory.drafts.keys()])
    return [...ids].flatMap((id) => {
      const value = id === null ? undefined : readFilter(context, id)
      return value === undefined ? [] : [{ id: id!, value }]
    })
  },
  write(context, next, old) {
    const valueIn = (filters: typeof next, id: string) => filters.find((filter) => filter.id === id)?.value
    const changed = [...old, ...next].map(({ id }) => id).filter((id) => valueIn(next, id) !== valueIn(old, id))
    return [Object.assign({}, ...[...new Set(changed)].map((id) => writeFilter(context, id, valueIn(next, id))))]
  },
}

/** The key of a column's filter, or for `null` that of the global filter. */
export function keyOf({ mapping }: Pick<Context, 'mapping'>, id: string | null): string | undefined {
  return id === null ? mapping.globalFilter : (own(mapping.columnFilters ?? {}, id) as string | undefined)
}

function readFilter(context: Context, id: string | null): unknown {
  const { schema, state, memory } = context
  const key = keyOf(context, id)
  const draft = memory.drafts.get(id)
  if (key === undefined || (draft && stands(draft, schema, key, state[key]))) return draft?.filter
  memory.drafts.delete(id)
  return toFilter(schema, key, state[key])
}

function writeFilter(context: Context, id: string | null, filter: unknown): AnyState {
  const { schema, state, memory } = context
  const key = keyOf(context, id)
  const { value, draft } = key === undefined ? { draft: { filter } } : enterFilter(schema, key, filter, state[key])
  if (draft) memory.drafts.set(id, draft)
  else memory.drafts.delete(id)
  return key === undefined ? {} : { [key]: value }
}

export const slices: { readonly [Name in keyof Slices]: Slice<Slices[Name]> } = {
  sorting,
  pagination,
  globalFilter,
  columnFilters,
}
