import type { StandardSchemaV1 } from '@standard-schema/spec'
import { messageOf, shorten } from '../errors/messages.ts'
import type { FieldOptions } from './field.ts'
import type { Report } from './place.ts'

/** The value, if it passes the field's `validate`. `texts` are what it was read from. */
export function validated<T>(
  value: T,
  { validate }: FieldOptions<T>,
  texts: string | readonly string[],
  report: Report,
): T | undefined {
  return !validate || runValidator(validate, value, `${texts}`, report) ? value : undefined
}

/** The validator's result, if it accepts the value. One that throws has refused it. */
export function runValidator<T>(
  validator: StandardSchemaV1<unknown, T>,
  value: unknown,
  text: string,
  report: Report,
): { readonly value: T } | undefined {
  const standard = validator['~standard']
  let reason: string
  try {
    const result = standard.validate(value)
    if ('then' in result) {
      result.then(undefined, () => {})
      // Zod also answers with a promise when a refinement throws, as `new URL(text)` may for any link. Its `parse`
      // tells the two apart.
      ;(validator as { parse?(value: unknown): unknown }).parse?.(value)
      reason = 'asynchronous validator'
    } else if (result.issues) {
      reason = describe(result.issues)
    } else {
      return result
    }
  } catch (error) {
    reason = messageOf(error)
  }
  return report(text, `a valid value (${shorten(reason)})`)
}

function describe([first]: readonly StandardSchemaV1.Issue[]): string {
  const path = first?.path?.map((step) => String((step as StandardSchemaV1.PathSegment).key ?? step)).join('.')
  return [path, first?.message].filter(Boolean).join(': ')
}
