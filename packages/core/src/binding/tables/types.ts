import type { Sort } from '../../schema/index.ts'

type KeyHolding<State, T> = { [Key in keyof State]: State[Key] extends T ? Key : never }[keyof State] & string

/** Which key of a schema holds each part of a table's state. The table keeps the parts that are left out to itself. */
export interface TableMapping<State> {
  /** A `sorting`, whose columns are the ids of the table's. */
  readonly sorting?: KeyHolding<State, readonly Sort[]>
  /** A number, which counts from 1, or from 0 if that is its default. */
  readonly page?: KeyHolding<State, number | null>
  /** The key of a number, or a size to start from that stays out of the URL. Default 10. */
  readonly pageSize?: KeyHolding<State, number | null> | number
  readonly globalFilter?: keyof State & string
  /** For a column's id, the key of its filter. A `range` is `[min, max]` to the table. */
  readonly columnFilters?: { readonly [column: string]: keyof State & string }
}

/** The parts of TanStack Table's state that a schema can hold, as versions 8 and 9 spell them. */
export interface Slices {
  sorting: { id: string; desc: boolean }[]
  pagination: { pageIndex: number; pageSize: number }
  globalFilter: unknown
  columnFilters: { id: string; value: unknown }[]
}

type Updater<T> = T | ((old: T) => T)

type Handlers<Slice extends keyof Slices> = {
  readonly [Name in Slice as `on${Capitalize<Name>}Change`]: (updater: Updater<Slices[Name]>) => void
}

type SliceOf<Part> = Part extends keyof Slices ? Part : 'pagination'

/** The options to spread into the table's, for a mapping that has these parts. */
export type TableStateOptions<Part> = Handlers<SliceOf<Part>> & {
  readonly state: Readonly<Pick<Slices, SliceOf<Part>>>
  /** `false` if the page is in the URL, or the table would return to its first page whenever rows arrive. */
  readonly autoResetPageIndex?: false
}
