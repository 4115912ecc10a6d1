/** What a parameter can be set to. It is stored as its text. */
export type Value = string | number | boolean | bigint

/**
 * A change to a query. Updates are plain functions, so they compose with `params.pipe` or fp-ts `flow`.
 *
 * @example
 * const firstPage: Update = deleteAll('page')
 * parse('q=boots&page=3').pipe(firstPage).toString() // => 'q=boots'
 */
export type Update = (params: SearchParams) => SearchParams

/** Names with their values. An array stands for a repeated name. */
export type ValueRecord = Readonly<Record<string, Value | readonly (Value | null | undefined)[] | null | undefined>>

/** The same for a record that is typed by an interface, which has no index signature. */
export type ValueFields<Fields> = object & { readonly [Name in keyof Fields]: ValueRecord[string] }

/** What {@link from} and {@link merge} take: text, pairs (`URLSearchParams`, `FormData`, `Map`, …) or a record. */
export type SearchParamsInit = string | Iterable<readonly Value[]> | FormDataLike | ValueRecord

/** `FormData`, described so that these types need no DOM library. A file in it is a `TypeError`. */
interface FormDataLike extends Iterable<readonly [string, unknown]> {
  getAll(name: string): unknown
}

/**
 * An ordered, immutable list of string pairs. Reads are methods, as on `URLSearchParams`; changes are
 * {@link Update}s.
 *
 * @example
 * const params = parse('?q=boots&brand=altra&brand=hoka')
 * params.getAll('brand') // => ['altra', 'hoka']
 * params.pipe(toggle('brand', 'hoka')).toString() // => 'q=boots&brand=altra'
 */
export interface SearchParams extends Iterable<readonly [name: string, value: string]> {
  readonly [Symbol.toStringTag]: 'SearchParams'
  /** The number of pairs. */
  readonly size: number
  /** The name's first value, or `null`. */
  get(name: string): string | null
  /** The name's values. Later versions that left the name alone return this same frozen array. */
  getAll(name: string): readonly string[]
  /** Whether the name is present; with `value`, whether that pair is. */
  has(name: string, value?: Value): boolean
  /** Every pair, in order. */
  entries(): IterableIterator<readonly [name: string, value: string]>
  /** Every pair's name, in order, repeats included. */
  keys(): IterableIterator<string>
  /** Every pair's value, in order. */
  values(): IterableIterator<string>
  /** Calls `visit` for every pair, in order. */
  forEach(visit: (value: string, name: string, params: SearchParams) => void, thisArg?: unknown): void
  /** The result of the updates, applied from left to right. */
  pipe(...updates: readonly Update[]): SearchParams
  /** The WHATWG serialization, without a leading `?`. */
  toString(): string
  /** The same as `toString()`. */
  toJSON(): string
}
