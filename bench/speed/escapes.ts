import { parse } from '@querent/core'
import { printTable, whole } from '../table.ts'
import { flat, nth, shopQueries } from './inputs.ts'
import { measure, type Task } from './measure.ts'

/** Each value as it is typed, and as it is escaped. */
const VALUES = [
  ['20%', '20%25'],
  ['up%20to%2050%%20off', 'up%20to%2050%25%20off'],
  ['Gr%C3%B6%C3%9Fe+50%', 'Gr%C3%B6%C3%9Fe+50%25'],
  ['caf%E9', 'caf%C3%A9'],
] as const

function parsing(value: string): Task {
  const queries = shopQueries.map((query) => flat(query.replace(/^q=[^&]*/, `q=${value}`)))
  return (index) => parse(nth(queries, index)).size
}

/** Compares a broken escape with a sound one, in a query of 12 pairs. */
export function printBrokenEscapes(): void {
  printTable(
    'Broken escapes',
    ['Nanoseconds', 'Broken', 'Sound', 'Ratio'],
    VALUES.map(([typed, escaped]) => {
      const { broken = NaN, sound = NaN } = measure({ broken: parsing(typed), sound: parsing(escaped) })
      return [`\`q=${typed}\``, whole(broken), whole(sound), `${(broken / sound).toFixed(2)}×`]
    }),
  )
}
