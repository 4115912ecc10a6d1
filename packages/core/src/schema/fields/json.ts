import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { Field, FieldOptions, WithDefault } from '../field.ts'
import type { Report } from '../place.ts'
import { isObject } from '../objects.ts'
import { byContent } from '../same.ts'
import { runValidator } from '../validator.ts'
import { frozenCopy } from './frozen-copy.ts'
import { scalar } from './scalar.ts'

// Validators recurse, so a link could otherwise overflow the stack.
const MAX_DEPTH = 64

/**
 * JSON that a synchronous Standard Schema validator (Zod, Valibot, ArkType) accepts. The value is its output.
 *
 * @example
 * import { z } from 'zod'
 * const map = defineSchema({ at: json(z.object({ x: z.number(), y: z.number() })) })
 * map.read('at={"x":1,"y":2}').at // => { x: 1, y: 2 }
 * map.read('at={"x":1}').at // => null
 */
export function json<T>(
  validator: StandardSchemaV1<unknown, T>,
  options: FieldOptions<NoInfer<T>> & WithDefault<NoInfer<T>>,
): Field<T>
export function json<T>(validator: StandardSchemaV1<unknown, T>, options?: FieldOptions<NoInfer<T>>): Field<T | null>
// @__NO_SIDE_EFFECTS__
export function json<T>(validator: StandardSchemaV1<unknown, T>, options?: FieldOptions<T>): Field<T | null> {
  if (!validator?.['~standard'])
    throw new TypeError(`json: expected a Standard Schema, got ${typeof validator}. Pass one, such as z.object({ … })`)

  function decode(text: string, report: Report): T | undefined {
    let data: unknown
    try {
      data = JSON.parse(text)
    } catch {
      return report(text, 'JSON')
    }
    if (!fits(data, MAX_DEPTH)) return report(text, `JSON of finite numbers and at most ${MAX_DEPTH} levels`)
    return (frozenCopy(runValidator(validator, data, text, report)?.value) ?? undefined) as T | undefined
  }

  return scalar<T>(
    {
      expected: 'a value that JSON and its validator give back unchanged',
      decode,
      encode,
      same: byContent(encode),
      madeBy: 'json',
    },
    options,
  )
}

function encode(value: unknown): string {
  // A function has no JSON.
  return JSON.stringify(value) ?? ''
}

function fits(data: unknown, levels: number): boolean {
  // `1e999` parses as Infinity, which would be written as `null`.
  if (!isObject(data)) return typeof data !== 'number' || Number.isFinite(data)
  return levels > 0 && Object.values(data).every((child) => fits(child, levels - 1))
}
