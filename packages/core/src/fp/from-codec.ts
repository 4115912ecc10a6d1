import { either } from 'fp-ts'
import type { Either } from 'fp-ts/lib/Either.js'
import type { WithDefault } from '../schema/field.ts'
import { custom, type Field, type FieldOptions } from '../schema/index.ts'

/** A decoder and an encoder between text and `T`. An io-ts `Type<T, string>` is one. */
export interface Codec<T> {
  /** Completes "expected …" in issues and errors. */
  readonly name?: string | undefined
  /** A `Left` that is a string is added to the message. */
  decode(text: string): Either<unknown, T>
  encode(value: T): string
}

/**
 * A field from a codec. It behaves as `custom` does.
 *
 * @example
 * import { either } from 'fp-ts'
 * const id = fromCodec({
 *   name: 'an id',
 *   decode: (text) => (/^\d+$/.test(text) ? either.right(BigInt(text)) : either.left('digits only')),
 *   encode: (value: bigint) => value.toString(),
 * })
 * defineSchema({ id }).read('id=12').id // => 12n
 * defineSchema({ id }).issues('id=x')[0]?.message // => 'id: expected an id (digits only), got "x"'
 */
export function fromCodec<T>(codec: Codec<T>, options: FieldOptions<NoInfer<T>> & WithDefault<NoInfer<T>>): Field<T>
export function fromCodec<T>(codec: Codec<T>, options?: FieldOptions<NoInfer<T>>): Field<T | null>
// @__NO_SIDE_EFFECTS__
export function fromCodec<T>(codec: Codec<T>, options?: FieldOptions<T>): Field<T | null> {
  return custom<T>({
    ...options,
    expected: codec.name,
    parse(text) {
      const result = codec.decode(text)
      if (either.isRight(result)) return result.right
      if (typeof result.left === 'string') throw new Error(result.left)
      return undefined
    },
    print: (value) => codec.encode(value),
  })
}
