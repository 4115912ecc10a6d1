// What `tuple`, `union`, `conditions` and `convert` ask of the fields that they are made of.
import { isBlank, isEmptied, isSameValue, type Definition } from '../field.ts'

/** What a field makes of some texts. A list can have both: the items that it took, and why it refused another. */
export interface Attempt<T> {
  readonly value: T | undefined
  /** What the field expected of the first text that it refused. A blank text is absent, not refused. */
  readonly refusal: string | undefined
}

export function attemptRead<T>(definition: Definition<T>, texts: readonly string[]): Attempt<T> {
  let refusal: string | undefined
  const value = definition.read(texts, (text, expected) => {
    if (!isBlank(text)) refusal ??= expected
  })
  return { value, refusal }
}

/** Whether the field can write this value, and reads it back the same. */
export function takes(definition: Definition<unknown>, value: unknown): boolean {
  try {
    const { value: copy, refusal } = attemptRead(definition, definition.write(value))
    return copy != null && refusal === undefined && isSameValue(definition, copy, value)
  } catch {
    return false
  }
}

/** Whether this comes from an input that was emptied, and is no value of the field, as `''` is of `text`. */
export function isNothing(definition: Definition<unknown>, value: unknown): boolean {
  return isEmptied(value) ? !takes(definition, value) : !!definition.clears?.(value)
}
