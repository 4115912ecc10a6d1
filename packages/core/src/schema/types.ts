import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { SearchParams, SearchParamsInit, Update, UrlLike } from '../params/index.ts'
import type { WriteOptions } from '../params/write-options.ts'
import type { Field, Sort } from './field.ts'

/** What a schema reads: a query in any form that `from` takes, or an address, `URL`, `Request` or `Location`. */
export type SchemaInput = SearchParamsInit | Exclude<UrlLike, string>

/** A piece of a link that its field could not read. */
export interface Issue {
  /** The field's key in the state. */
  readonly key: string
  /** The name in the URL under which the text came. */
  readonly name: string
  /** The text that was refused: a value, or one item of a list. */
  readonly text: string
  /** Such as `page: expected an integer of at least 1, got "0"`. */
  readonly message: string
}

/** A state with the issues that came up in reading it. */
export interface Reading<State> {
  readonly state: State
  readonly issues: readonly Issue[]
}

/** New values for some keys. `null` clears a key and `undefined` leaves it alone; `''` is an emptied input. */
export type Patch<State> = { readonly [Key in keyof State]?: State[Key] | '' | null | undefined }

/**
 * The state that a schema reads.
 *
 * @example
 * const shop = defineSchema({ q: text(), page: integer({ default: 1 }) })
 * const state: StateOf<typeof shop> = { q: null, page: 1 }
 * shop.read('') // => state
 */
export type StateOf<S extends { read(input: never): unknown }> = ReturnType<S['read']>

/** The options of `defineSchema`. */
export interface SchemaOptions<Key extends PropertyKey> {
  /** For a key, the keys whose change clears it: `{ page: ['q'] }` returns to the first page on a new search. */
  readonly resets?: { readonly [Dependant in Key]?: readonly Key[] } | undefined
  /** For a key, how a store writes an update that changes it: `{ q: { debounce: 300 }, page: { history: 'push' } }`. */
  readonly writes?: { readonly [Written in Key]?: WriteOptions | undefined } | undefined
}

type KeysHolding<State, T> = { [Key in keyof State]: State[Key] extends T | null ? Key : never }[keyof State]
type SortingKey<State> = KeysHolding<State, readonly Sort[]>
type ListKey<State> = Exclude<KeysHolding<State, readonly unknown[]>, SortingKey<State>>
type ListsKey<State> = KeysHolding<State, Readonly<Record<string, readonly unknown[]>>>
/** The key of a list, or the key of a record of lists with one of the record's own keys. */
type ListPath<State> = ListKey<State> | MemberPath<ListsKey<State>>
// Distributed, so that a schema with no record takes nothing but keys.
type MemberPath<Key> = Key extends unknown ? readonly [key: Key, member: string] : never
type ListAt<State, Path> = Path extends readonly [infer Key extends keyof State, string]
  ? NonNullable<State[Key]>[keyof NonNullable<State[Key]>]
  : State[Path & keyof State]
type ItemOf<List> = List extends readonly (infer Item)[] ? Item : never
type ColumnOf<List> = List extends readonly Sort<infer Column>[] ? Column : never

// TypeScript does not look for excess properties in what a callback returns.
type NoOtherKeys<Given, State> = { readonly [Key in Exclude<keyof Given, keyof State>]: never }

/** Typed fields over a query, made by `defineSchema`. Its members do not use `this`, so they can be passed around. */
export interface Schema<State> extends StandardSchemaV1<SchemaInput, State> {
  /**
   * The frozen state. A field whose text is invalid has its default.
   *
   * @example
   * const shop = defineSchema({ q: text(), page: integer({ default: 1 }) })
   * shop.read('q=boots&page=12abc') // => { q: 'boots', page: 1 }
   */
  read<Input extends SchemaInput>(input: Input): State
  // TypeScript erases the type parameters of overloads when it compares them. So `read` fits where a server asks for a
  // function of `unknown`, as h3's `getValidatedQuery` does, and yet a call with a promise or a number does not compile.
  read<Input extends SchemaInput>(input: Input): State
  /**
   * Everything that `read` refuses, in the schema's order.
   *
   * @example
   * const shop = defineSchema({ page: integer({ min: 1 }) })
   * shop.issues('page=0')[0]?.message // => 'page: expected an integer of at least 1, got "0"'
   */
  issues(input: SchemaInput): readonly Issue[]
  /**
   * Writes a patch, or the patch that a function makes of the current state. Defaults are left out of the URL. The
   * update throws a `TypeError` for a value that its field would not read back.
   *
   * @example
   * const shop = defineSchema({ q: text(), page: integer({ default: 1 }) })
   * parse('page=3').pipe(shop.set({ q: 'boots', page: 1 })).toString() // => 'q=boots'
   * parse('page=3').pipe(shop.set(({ page }) => ({ page: page + 1 }))).toString() // => 'page=4'
   */
  set<Given extends Patch<State>>(patch: Patch<State> | ((state: State) => Given & NoOtherKeys<Given, State>)): Update
  /**
   * Removes the item from a `list` if it is there, and appends it otherwise. `on` forces the result. In a `record` of
   * lists, the key is a pair such as `['facets', 'color']`.
   *
   * @example
   * const shop = defineSchema({ size: list(integer()) })
   * parse('size=9&size=10').pipe(shop.toggle('size', 9)).toString() // => 'size=10'
   */
  toggle<Key extends ListPath<State>>(key: Key, item: ItemOf<ListAt<State, Key>>, on?: boolean): Update
  /**
   * Takes a column of a `sorting` to its next step: ascending, descending, off. `multi` keeps the other columns.
   *
   * @example
   * const shop = defineSchema({ sort: sorting(['price', 'rating']) })
   * parse('sort=price').pipe(shop.cycleSort('sort', 'price')).toString() // => 'sort=-price'
   */
  cycleSort<Key extends SortingKey<State>>(
    key: Key,
    column: ColumnOf<State[Key]>,
    options?: { readonly multi?: boolean | undefined },
  ): Update
  /**
   * Clears the keys, or every key if none is named.
   *
   * @example
   * const shop = defineSchema({ q: text(), page: integer() })
   * parse('q=boots&page=3&ref=mail').pipe(shop.reset()).toString() // => 'ref=mail'
   */
  reset(...keys: readonly (keyof State)[]): Update
  /**
   * The state in its standard spelling: the schema's names only, in its order, without defaults.
   *
   * @example
   * const shop = defineSchema({ q: text(), page: integer({ default: 1 }), inStock: boolean() })
   * shop.canonical('inStock=YES&ref=mail&page=1&q=boots').toString() // => 'q=boots&inStock=true'
   */
  canonical(input: SchemaInput): SearchParams
  /** For framework bindings: the state's keys. */
  readonly '~keys': readonly (keyof State & string)[]
  /** For framework bindings: the fields as they were given. A schema that was built by hand has none. */
  readonly '~fields'?: Readonly<Record<string, Field<unknown>>> | undefined
  /** For framework bindings: a reading in which every part that equals its part in `previous` is that same object. */
  '~select'(params: SearchParams, previous?: Reading<State>): Reading<State>
}

/**
 * Any schema whose state has at least `Part`. Use it for a hook of your own that needs only some keys.
 *
 * @example
 * const nextPage = (schema: SchemaWith<{ page: number }>) => schema.set(({ page }) => ({ page: page + 1 }))
 * const shop = defineSchema({ q: text(), page: integer({ default: 1 }) })
 * parse('q=boots').pipe(nextPage(shop)).toString() // => 'q=boots&page=2'
 */
export interface SchemaWith<out Part> extends StandardSchemaV1<SchemaInput, Part> {
  // These are `Schema`'s members again. `read` is first, so that an error names the key that is missing. The updates are
  // generic overloads, whose arguments TypeScript does not compare, so that a schema with narrower values fits too.
  read(input: SchemaInput): Part
  issues(input: SchemaInput): readonly Issue[]
  set<Given extends Patch<Part>>(patch: (state: Part) => Given & NoOtherKeys<Given, Part>): Update
  set<Given extends Patch<Part>>(patch: NoInfer<Given>): Update
  toggle<Path extends MemberPath<ListsKey<Part>>, Item extends ItemOf<ListAt<Part, Path>>>(
    path: Path,
    item: Item,
    on?: boolean,
  ): Update
  toggle<Key extends ListKey<Part>, Item extends ItemOf<Part[Key]>>(key: Key, item: Item, on?: boolean): Update
  cycleSort<Key extends SortingKey<Part>, Column extends ColumnOf<Part[Key]>>(key: Key, column: Column): Update
  cycleSort<Key extends SortingKey<Part>, Column extends ColumnOf<Part[Key]>>(
    key: Key,
    column: Column,
    options: { readonly multi?: boolean | undefined } | undefined,
  ): Update
  reset(...keys: readonly (keyof Part)[]): Update
  canonical(input: SchemaInput): SearchParams
  /** For framework bindings: the keys of the whole state, of which `Part` may name only some. */
  readonly '~keys': readonly string[]
  readonly '~fields'?: Readonly<Record<string, Field<unknown>>> | undefined
  '~select'(params: SearchParams, previous?: Reading<Part>): Reading<Part>
}
