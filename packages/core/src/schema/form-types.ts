import type { Condition } from './fields/conditions.ts'
import type { Range } from './fields/range.ts'

/** What inputs gave for some keys: values, or text in place of any. `undefined`, `null` and `''` clear. */
export type FormEntries<State> = { readonly [Key in keyof State]?: FormEntry<State[Key]> }

/** `FormEntries` in which a range has two inputs. A form library needs that to give each end's error a type. */
export type FormInputs<State> = {
  readonly [Key in keyof State]?: NonNullable<State[Key]> extends Range<unknown>
    ? Exclude<FormEntry<State[Key]>, string>
    : FormEntry<State[Key]>
}

/** The message of each invalid end of a range. */
export interface EndErrors {
  readonly min?: string
  readonly max?: string
}

type FormEntry<T> = (T extends readonly unknown[] | Data<T> ? EntryInParts<T> : T) | string | null | undefined

/** A grid's filter has no `value` until one is typed. */
type EntryInParts<T> = T extends Condition
  ? { readonly [Key in keyof T]?: FormEntry<T[Key]> }
  : { readonly [Key in keyof T]: FormEntry<T[Key]> }

/** `T` if it is an object without methods, which tells a literal from an instance. */
export type Data<T> = T extends object ? ([Extract<T[keyof T], Function>] extends [never] ? T : never) : never
