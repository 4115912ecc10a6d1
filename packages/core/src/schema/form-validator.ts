import type { StandardSchemaV1 } from '@standard-schema/spec'
import { check } from '../errors/development.ts'
import { kindOf } from '../errors/kind-of.ts'
import { readEntry, type Verdict } from './form-entry.ts'
import type { FormInputs } from './form-types.ts'
import type { Patch, Schema, SchemaWith } from './types.ts'

/**
 * A Standard Schema for a form library, such as react-hook-form or VeeValidate. It takes what inputs give, as
 * `useSearchForm` does, and gives a patch that the schema accepts. Keys that the schema lacks are left out.
 *
 * @example
 * const shop = defineSchema({ size: integer(), price: range(number()) })
 * const { validate } = formValidator(shop)['~standard']
 * validate({ size: '42', price: { min: '', max: '' } }) // => { value: { size: 42, price: null } }
 * const issue = { message: 'price.max: expected a number, got "x"', path: ['price', 'max'] }
 * validate({ price: { min: '5', max: 'x' } }) // => { issues: [issue] }
 */
// @__NO_SIDE_EFFECTS__
export function formValidator<State>(schema: SchemaWith<State>): StandardSchemaV1<FormInputs<State>, Patch<State>> {
  check('anySchema', schema, 'formValidator')

  function validate(input: unknown): StandardSchemaV1.Result<Patch<State>> {
    // A `FormData` has no keys of its own, and would pass as an empty form.
    const kind = kindOf(input)
    if (kind !== 'Object') return { issues: [{ message: `form: expected an object of entries, got ${kind}` }] }
    const entries = input as Readonly<Record<string, unknown>>
    const verdicts = schema['~keys']
      .filter((key) => Object.hasOwn(entries, key))
      .map((key) => [key, readEntry(schema as Schema<State>, key, entries[key])] as const)
    const issues = verdicts.flatMap(([key, verdict]) => issuesOf(key, verdict))
    if (issues.length > 0) return { issues }
    return { value: Object.fromEntries(verdicts.map(([key, { value }]) => [key, value])) as Patch<State> }
  }

  return { '~standard': { version: 1, vendor: 'querent', validate } }
}

function issuesOf(key: string, { error, ends }: Verdict): StandardSchemaV1.Issue[] {
  if (ends) return Object.entries(ends).map(([end, message]) => ({ message, path: [key, end] }))
  return error === undefined ? [] : [{ message: error, path: [key] }]
}
