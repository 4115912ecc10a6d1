import type { StandardSchemaV1 } from '@standard-schema/spec'

/** How one key of the state is spelled in a URL. `T` is its value in the state, with `null` if it has no default. */
export interface Field<T> {
  /** Internal. Make fields with `text`, `list`, `custom` and the like. */
  readonly '~field': Definition<T>
}

/** The options that every field takes. */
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
}

export interface WithDefault<T> {
  readonly default: T
}

/** One column of a `sorting`. */
export interface Sort<Column extends string = string> {
  readonly by: Column
  readonly direction: 'asc' | 'desc'
}

export type Report = (text: string, expected: string) => void

/**
 * What a schema needs of a field. `write` need not check its value: the schema reads every write back.
 * The optional methods live here, not in the schema, so that an app bundles them only with their field.
 */
export interface Definition<T> {
  readonly options: FieldOptions<T>
  /** Completes the sentence "expected …". */
  readonly expected: string
  /** The value of one or more texts, or `null` if they hold none. */
  read(texts: readonly string[], report: Report): T | null
  write(value: T): readonly string[]
  /** Turns emptied inputs inside the value into `null`. */
  tidy?(value: T): T
  toggle?(value: T, item: unknown, on: boolean | undefined): T
  cycleSort?(value: T, column: unknown, multi: boolean | undefined): T
}

/** The definition of a field that came from a caller, who may have passed `text` for `text()`. */
export function definitionOf<T>(field: Field<T | null>, subject: string): Definition<T> {
  const definition = field?.['~field']
  if (!definition) throw new TypeError(`${subject}: expected a field such as text(), got ${typeof field}`)
  return definition as Definition<T>
}

export function isBlank(text: string): boolean {
  return !text.trim()
}

/** Whether the value is what code, or an input that was emptied, gives for "nothing". */
export function isEmptied(value: unknown): boolean {
  return value == null || value === '' || Number.isNaN(value)
}
