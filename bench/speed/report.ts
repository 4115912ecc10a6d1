import { printTable, whole } from '../table.ts'
import type { Row } from './workloads.ts'

/** Prints each library's time, and ours against the fastest of the others. */
export function printSpeed(title: string, rows: readonly Row[]): void {
  printTable(
    title,
    ['Nanoseconds', ...Object.keys(rows[0]?.times ?? {}), 'Against the fastest peer'],
    rows.map(({ work, times }) => {
      const { Querent: ours = NaN, ...peers } = times
      return [work, ...Object.values(times).map(whole), `${(Math.min(...Object.values(peers)) / ours).toFixed(2)}×`]
    }),
  )
}
