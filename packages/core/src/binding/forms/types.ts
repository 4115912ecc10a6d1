import type { Data, EndErrors } from '../../schema/form-types.ts'
import type { Range } from '../../schema/index.ts'
import type { WriteOptions } from '../../store/index.ts'

export type { FormEntries } from '../../schema/form-types.ts'

/** The options of `useSearchForm`. The write options among them are the defaults of its writes. */
export interface FormOptions extends WriteOptions {
  /** Writes nothing until `apply`. Default `false`: each valid entry is written. */
  readonly manual?: boolean | undefined
}

/** The state as a form shows it: mutable, and with no range that is `null`. Numbers and dates may also be `Text`. */
export type FormValues<State, Text = never> = { -readonly [Key in keyof State]: Mutable<Present<State[Key]>, Text> }

/** The message of each key whose entry is invalid. */
export type FormErrors<State> = { readonly [Key in keyof State]?: string }

/** For each range with an invalid end, the messages of its ends. */
export type FormEndErrors<State> = {
  readonly [Key in keyof State as keyof Range<never> extends keyof NonNullable<State[Key]> ? Key : never]?: EndErrors
}

type Present<T> = keyof Range<never> extends keyof NonNullable<T> ? (Range<never> extends T ? NonNullable<T> : T) : T

type Mutable<T, Text> = T extends number | Date
  ? T | Text
  : T extends readonly unknown[] | Data<T>
    ? { -readonly [Key in keyof T]: Mutable<T[Key], Text> }
    : T
