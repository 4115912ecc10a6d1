import type { StandardSchemaV1 } from '@standard-schema/spec'
import { accept, refuse, type Decoded } from './decoded.ts'
import { messageOf, shorten } from './messages.ts'

/** The validator's output. One that throws has refused the value; one that is asynchronous is a `TypeError`. */
export function runValidator<T>(validator: StandardSchemaV1<unknown, T>, value: unknown): Decoded<T> {
  const standard = validator['~standard']
  try {
    const result = standard.validate(value)
    if (!('then' in result)) return result.issues ? invalid(describe(result.issues)) : accept(result.value)
    result.then(undefined, () => {})
    // Zod also answers with a promise when a refinement throws, as `new URL(text)` may for any link. Its `parse`
    // tells the two apart.
    ;(validator as { parse?(value: unknown): unknown }).parse?.(value)
  } catch (error) {
    const message = messageOf(error)
    if (!/^(Async|Encountered Promise).* synchronous parse/.test(message)) return invalid(message)
  }
  throw new TypeError('expected a synchronous validator, got an asynchronous one')
}

function invalid(reason: string): Decoded<never> {
  return refuse(`a valid value (${shorten(reason)})`)
}

function describe([first]: readonly StandardSchemaV1.Issue[]): string {
  const path = first?.path?.map((step) => String(typeof step === 'object' ? step.key : step)).join('.')
  return [path, first?.message].filter(Boolean).join(': ')
}
