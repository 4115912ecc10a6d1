import { check } from '../../errors/development.ts'
import type { SchemaWith } from '../types.ts'

/**
 * A schema's keys, in its order.
 *
 * @example
 * keysOf(defineSchema({ q: text(), page: integer({ name: 'p' }) })) // => ['q', 'page']
 */
// @__NO_SIDE_EFFECTS__
export function keysOf<State>(schema: SchemaWith<State>): readonly (keyof State & string)[] {
  check('anySchema', schema, 'keysOf')
  return schema['~keys'] as readonly (keyof State & string)[]
}
