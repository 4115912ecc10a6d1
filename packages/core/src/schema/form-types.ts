/** What inputs gave for some keys: values, or text in place of any. `undefined`, `null` and `''` clear. */
export type FormEntries<State> = { readonly [Key in keyof State]?: FormEntry<State[Key]> }

/** The message of each invalid end of a range. */
export interface EndErrors {
  readonly min?: string
  readonly max?: string
}

type FormEntry<T> =
  | (T extends readonly unknown[] | Data<T> ? { readonly [Key in keyof T]: FormEntry<T[Key]> } : T)
  | string
  | null
  | undefined

/** `T` if it is an object without methods, which tells a literal from an instance. */
export type Data<T> = T extends object ? ([Extract<T[keyof T], Function>] extends [never] ? T : never) : never
