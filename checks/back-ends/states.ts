import { empty, format } from '@querent/core'
import type { Patch, Schema } from '@querent/core/schema'
import * as fc from 'fast-check'
import { sent } from './browser.ts'

const awkward = fc.constantFrom(...'aZ0 éß日😀%+&=#?/\\,;:|[].~"\'<>', '%25', '%2C', '%5B', '..', '[]')

/** Any text on one line, blank text included. */
export const texts: fc.Arbitrary<string> = fc.oneof(fc.string({ unit: awkward }), fc.string({ unit: 'grapheme' }))

/** Text that can be an item of a list. */
export const words: fc.Arbitrary<string> = texts.filter((text) => text.trim() !== '')

/** Text that can stand between a name's brackets. */
export const keys: fc.Arbitrary<string> = words.filter((word) => !/[[\]]/.test(word))

export const prices: fc.Arbitrary<number> = fc.integer().map((cents) => cents / 100)

/** Mostly short lists, and some of over a hundred items. */
export function listsOf<T>(item: fc.Arbitrary<T>): fc.Arbitrary<T[]> {
  return fc.oneof(
    { weight: 9, arbitrary: fc.array(item, { maxLength: 4 }) },
    { weight: 1, arbitrary: fc.array(item, { minLength: 100, maxLength: 150 }) },
  )
}

export function count(length: number): number[] {
  return Array.from({ length }, (_, index) => index)
}

/** What a server is sent for a state: with everything escaped, and with the `readable` that the docs advise. */
export function linksTo<State>(schema: Schema<State>, state: Patch<State>): string[] {
  const params = schema.canonical(empty.pipe(schema.set(state)))
  return [params.toString(), format(params, { readable: ',:[]|' })].map(sent)
}

/** Holds a property over the same 100 cases on every run. */
export function forAll<T>(values: fc.Arbitrary<T>, holds: (value: T) => Promise<void>): Promise<void> {
  return fc.assert(fc.asyncProperty(values, holds), { seed: 20_261_224, numRuns: 100 })
}
