import * as fc from 'fast-check'
import type { Range, Sort } from '../index.ts'

const awkward = fc.constantFrom(...'%,.~-+ 25CEst|:&=#$\\é😀', '%25', '%2C', '%2E', '..', '~s', '~t')
export const texts: fc.Arbitrary<string> = fc.oneof(fc.string({ unit: awkward }), fc.string({ unit: 'binary' }))
export const words: fc.Arbitrary<string> = texts.filter((word) => word.trim() !== '')
export const separators: fc.Arbitrary<string> = fc.string({ unit: awkward, minLength: 1, maxLength: 3 })
export const numbers: fc.Arbitrary<number> = fc
  .double({ noNaN: true, noDefaultInfinity: true })
  .map((value) => value + 0)
export const instants: fc.Arbitrary<Date> = fc.date({ noInvalidDate: true })
export const days: fc.Arbitrary<string> = fc
  .date({ min: new Date('0000-01-01T00:00Z'), max: new Date('9999-12-31T00:00Z'), noInvalidDate: true })
  .map((value) => value.toISOString().slice(0, 10))
export const columns: readonly string[] = ['price', 'Price', 'a,b', 'a-b', '100%']
export const sorts: fc.Arbitrary<Sort[]> = fc.uniqueArray(
  fc.record({ by: fc.constantFrom(...columns), direction: fc.constantFrom('asc', 'desc') }),
  { selector: ({ by }) => by },
)
export const rangesOf = <T>(end: fc.Arbitrary<T>): fc.Arbitrary<Range<T>> =>
  fc.record({ min: fc.option(end), max: fc.option(end) })
