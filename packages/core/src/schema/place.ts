import type { SearchParams } from '../params/index.ts'
import type { Pattern } from './pattern.ts'

/** Refuses a text. `name` is where it came, if the field has several. */
export type Report = (text: string, expected: string, name?: string) => undefined

/**
 * Where in a query a field lives. `get` and `put` move its pieces out and in, and `read` and `write` turn them into a
 * value and back. Under one name a piece is a text; for several names, see `fields/spread.ts`.
 */
export interface Place<T, Piece = unknown> {
  /** The names that it spells out, aliases included. */
  readonly names: readonly string[]
  /** Those that it does not. */
  readonly patterns?: readonly Pattern[]
  /** Whether a name is its own, if it has patterns. */
  owns?(name: string): boolean
  /** The pieces that stand for a blank value, if it has several names. */
  readonly blank?: readonly Piece[]
  /** The name that an issue gives, unless `read` reports another. */
  nameIn(params: SearchParams): string
  /** The same array while the field's pairs are the same. With `once`, one that was not asked for before is not kept. */
  get(params: SearchParams, once?: boolean): readonly Piece[]
  /** `held` says that the query has this value in a spelling of its own, which then stays unless it uses an alias. */
  put(params: SearchParams, pieces: readonly Piece[], held?: boolean): SearchParams
  read(pieces: readonly Piece[], report: Report): T | undefined
  /** `sorted` asks for one order of pieces where the value has none. */
  write(value: T, sorted?: boolean): readonly Piece[]
}

/** A field of the same schema. A pattern leaves its names alone. */
export interface Neighbour {
  readonly place: Pick<Place<unknown>, 'names'>
}
