import { isEmptied, type Definition } from '../../schema/field.ts'
import { isDate, isObject, isPlain } from '../../schema/objects.ts'

/**
 * A copy that can be changed at any depth. Instances other than dates are shared, since only their class could copy them.
 * Each array and plain object of the copy goes through `wrap`.
 *
 * @example
 * mutableCopy(Object.freeze(['hoka'])).concat('on') // => ['hoka', 'on']
 */
export function mutableCopy<T>(value: T, wrap: (part: object) => object = (part) => part): T {
  if (isDate(value)) return new Date(value) as T
  if (Array.isArray(value)) return wrap(value.map((item: unknown) => mutableCopy(item, wrap))) as T
  if (!isObject(value) || !isPlain(value)) return value
  const members = Object.entries(value).map(([name, member]) => [name, mutableCopy(member, wrap)] as const)
  return wrap(Object.setPrototypeOf(Object.fromEntries(members), Object.getPrototypeOf(value))) as T
}

/**
 * The value that a form shows for a field. An absent range, list or record is shown as an empty one, since inputs bind
 * to its ends, items or members.
 */
export function shownValue(definition: Definition<unknown> | undefined, value: unknown): unknown {
  const shape = definition?.shape
  if (shape === 'range' && isEmptied(value)) return { min: null, max: null }
  if (shape && value == null) return shape === 'list' ? [] : Object.create(null)
  return mutableCopy(value)
}
