import type { StandardSchemaV1 } from '@standard-schema/spec'
import { check } from '../errors/development.ts'
import type { Neighbour, Place, Report } from './place.ts'
import { isObject, own } from './objects.ts'

/** How one key of the state is spelled in a URL. `T` is its value in the state, with `null` if it has no default. */
export interface Field<T> {
  /** Internal. Make fields with `text`, `list`, `custom` and the like. */
  readonly '~field': Definition<T>
}

/** The options that every field takes, but for `repeated` and `absent` where it has many values. */
export interface FieldOptions<T> {
  /** The value when the name is absent or its text is invalid. Without one, that is `null`. */
  readonly default?: T | undefined
  /** The name in the URL, if it is not the key. */
  readonly name?: string | undefined
  /** Older names. They are read while `name` is absent, and replaced on the next write of this field. */
  readonly aliases?: readonly string[] | undefined
  /** Writes the default to the URL when it is set, so that a link outlives a change of default. */
  readonly keepDefault?: boolean | undefined
  /** A synchronous Standard Schema that the value must pass. It only judges: its output is not used. */
  readonly validate?: StandardSchemaV1 | undefined
  /** Which value of a repeated name counts: `'first'`, or `'last'` for a checkbox that follows a hidden input. */
  readonly repeated?: 'first' | 'last' | undefined
  /** Texts that are read as no value, with no issue, such as the `unknown` of a form's untouched select. */
  readonly absent?: readonly string[] | undefined
}

/** The options of a field that takes every value of its names. */
export type CollectionOptions<T> = Omit<FieldOptions<T>, 'repeated' | 'absent'>

export interface WithDefault<T> {
  readonly default: T
}

/** One column of a `sorting`. */
export interface Sort<Column extends string = string> {
  readonly by: Column
  readonly direction: 'asc' | 'desc'
}

/**
 * What a schema needs of a field. `write` need not check its value: the schema reads every write back.
 * The optional members live here, not in the schema, so that an app bundles them only with their field.
 */
export interface Definition<T> {
  readonly options: FieldOptions<T>
  /** Completes the sentence "expected …". */
  readonly expected: string
  /** The value of one or more texts under one name, or `undefined` if they hold none. */
  read(texts: readonly string[], report: Report): T | undefined
  write(value: T): readonly string[]
  /** For a field that does not live under one name. */
  place?(key: string, neighbours: readonly Neighbour[]): Place<T>
  /** How a field holds others, and the definition of its items, ends or members. */
  readonly shape?: 'list' | 'range' | 'record'
  readonly inner?: Definition<unknown>
  /** The field that `convert` gave another type. */
  readonly converts?: Definition<unknown>
  /** The fields of a `union`. */
  readonly members?: readonly Definition<unknown>[]
  /** For the advice in an error: the kind of field, if a valid value of it may read back as another. */
  readonly madeBy?: 'custom' | 'json' | 'convert' | 'union'
  /** If `null` has a spelling: whether another value, such as `''`, shares it and so becomes `null`. */
  becomesNull?(value: unknown): boolean
  /** For values that are not primitive: whether anything has the same content. */
  same?(value: T | null, other: unknown): boolean
  /** The value as it will read back: rounded, and with `null` for emptied inputs. `undefined` leaves it as it is. */
  tidy?(value: unknown): unknown
  /** What was typed into a form, as a link would spell it. It may refuse the text, and give a better reason than `read`. */
  respellEntry?(text: string, report: Report): string | undefined
  /** Whether a value with parts says that all its inputs were emptied. Writing it is then writing `null`. */
  clears?(value: unknown): boolean
  /** For a form's entry with parts that `shape` does not describe: the entry, with each part read by its own field. */
  readParts?(entry: object, readPart: ReadPart): unknown
  toggle?(value: T, item: unknown, on: boolean | undefined, member?: string): T
  cycleSort?(value: T, column: unknown, multi: boolean | undefined): T
}

/** The value of one part of a form's entry, or `null` if it is empty. It throws for invalid text. */
export type ReadPart = (definition: Definition<unknown>, part: unknown) => unknown

/** The definition of a field that a list, range or record holds. */
export function innerOf<T>(field: Field<T | null>, holder: string): Definition<T> {
  check('field', field, holder, true)
  return field['~field'] as Definition<T>
}

export function isSameValue<T>(definition: Pick<Definition<T>, 'same'>, value: T | null, other: unknown): boolean {
  return value === other || !!definition.same?.(value, other)
}

/** The `same` of a field whose values are objects, with members that `inner` compares. */
export function byMembers(inner: Pick<Definition<unknown>, 'same'>): (value: object | null, other: unknown) => boolean {
  return (value, other) =>
    !!value &&
    isObject(other) &&
    Object.keys({ ...value, ...other }).every((key) => isSameValue(inner, own(value, key), own(other, key)))
}

export function tidied<T>(definition: Definition<T>, value: unknown): unknown {
  return isEmptied(value) ? value : (definition.tidy?.(value) ?? value)
}

export function isBlank(text: string): boolean {
  return !text.trim()
}

/** Whether the value is what code, or an input that was emptied, gives for "nothing". */
export function isEmptied(value: unknown): boolean {
  return value == null || value === '' || Number.isNaN(value)
}

/** Whether the value is one of the texts that a field with these options reads as no value. */
export function isAbsent({ absent }: FieldOptions<unknown>, value: unknown): boolean {
  return !!absent && !isObject(value) && absent.includes(String(value).trim())
}
