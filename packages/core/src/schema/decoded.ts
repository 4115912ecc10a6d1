import type { Either } from 'fp-ts/lib/Either.js'

/** A value, or what was expected instead. The two constructors are ours, so that no fp-ts code is loaded. */
export type Decoded<T> = Either<string, T>

export function accept<T>(value: T): Decoded<T> {
  return { _tag: 'Right', right: value }
}

export function refuse(expected: string): Decoded<never> {
  return { _tag: 'Left', left: expected }
}
