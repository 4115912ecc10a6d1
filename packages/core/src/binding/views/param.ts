import { check } from '../../errors/development.ts'
import type { SearchParams, Update } from '../../params/index.ts'
import { isSameValue, type Field } from '../../schema/field.ts'
import { createSlots } from '../../schema/slot.ts'

/** One typed parameter. */
export interface Param<T> {
  /** The value in the query, which is `previous` itself if that has the same content. */
  readonly read: (params: SearchParams, previous?: T) => T
  /** Writes what `next` makes of the value. `null` clears it and `undefined` leaves it alone, as in a patch. */
  readonly set: (next: (current: T) => T | null | undefined) => Update
}

/**
 * Reads and writes a field as a schema of that one key would, without bundling the rest of a schema.
 *
 * @example
 * const page = createParam('page', integer({ default: 1 }))
 * page.read(parse('page=2').pipe(page.set((n) => n + 1))) // => 3
 */
export function createParam<T>(name: string, field: Field<T>): Param<T> {
  const slots = createSlots({ [name]: field as Field<unknown> })
  check('schema', slots)
  const slot = slots[0]!

  function read(params: SearchParams, previous?: T): T {
    const { value } = slot.read(params)
    return (isSameValue(slot.definition, value, previous) ? previous : value) as T
  }

  return {
    read,
    set: (next) => (params) => {
      const value = next(read(params))
      return value === undefined ? params : slot.write(params, () => value).params
    },
  }
}
