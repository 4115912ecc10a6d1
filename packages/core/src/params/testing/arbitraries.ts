import * as fc from 'fast-check'
import { CHUNK_SIZE } from '../chunk.ts'

const joined = (pieces: readonly string[], maxLength: number) =>
  fc.array(fc.constantFrom(...pieces), { maxLength }).map((parts) => parts.join(''))

/** Characters that mean something in a URL, and text that is not ASCII or not even well-formed. */
const CHARACTERS = [...'ab0 +%&=?#/:@,~!\'()*-._\t\n\r\0\x7f"<>\\$é日\u0080\uFEFF\uFFFD😀', '\uD83D', '\uDE00']

/** Whole escapes, stray `%`, and UTF-8 that is cut short, overlong, a surrogate or out of range. */
const ESCAPES = (
  '%20 %2B %26 %3d %25 %41 %00 %0A %C3%A9 %E6%97%A5 %F0%9F%98%80 %EF%BB%BF %2525 % %% %4 %zz %g1 ' +
  '%E9 %C3 %80 %BF %FF %E6%97 %F0%9F %F0%9F%98 %C0%80 %E0%80%80 %ED%A0%80 %F4%90%80%80'
).split(' ')

// Few enough to repeat and interleave. `ab` and `bb` have the same tag.
const NAMES = ['a', 'b', 'c', 'ab', 'bb', '', '__proto__', 'constructor', 'toString', 'é', 'a b', '\uD800']

export const anyText = fc.oneof(joined(CHARACTERS, 5), fc.string({ unit: 'binary', maxLength: 3 }))
export const name = fc.oneof({ weight: 8, arbitrary: fc.constantFrom(...NAMES) }, anyText)
export const textValue = fc.oneof({ weight: 4, arbitrary: fc.constantFrom('1', '2', 'x', '', 'x y') }, anyText)
export const value = fc.oneof({ weight: 6, arbitrary: textValue }, fc.constantFrom(1, 2, -0, 1.5, true, 2n))

export const rawText = joined([...CHARACTERS, ...ESCAPES], 12)

/** Lists that are short, or end near a chunk's boundary. */
export function sized<T>(item: fc.Arbitrary<T>) {
  const nearBoundary = fc
    .tuple(fc.integer({ min: 1, max: 3 }), fc.integer({ min: -2, max: 2 }))
    .chain(([chunks, off]) => {
      const length = chunks * CHUNK_SIZE + off
      return fc.array(item, { minLength: length, maxLength: length })
    })
  return fc.oneof({ weight: 3, arbitrary: fc.array(item, { maxLength: 8 }) }, nearBoundary)
}

const rawPair = fc.oneof(
  {
    weight: 6,
    arbitrary: fc.tuple(fc.constantFrom(...NAMES), fc.constantFrom('=1', '=2', '=x', '=', '', '=x%20y', '=x+y')),
  },
  { weight: 1, arbitrary: fc.tuple(rawText, rawText) },
)

export const query = fc.oneof(
  { weight: 4, arbitrary: sized(rawPair).map((pairs) => pairs.map((pair) => pair.join('')).join('&')) },
  { weight: 1, arbitrary: rawText },
)
