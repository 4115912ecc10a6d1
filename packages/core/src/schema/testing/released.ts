import type { Range, Sort } from '../index.ts'

// How version 0.1.0 spelled each value. Links that it wrote exist, so this file never changes.

export type Print<T> = (value: T) => string

export const printNumber: Print<number> = (value) => String(value).replace('+', '')

export const printInstant: Print<Date> = (value) => value.toISOString()

export function printRange<T>(end: Print<T>): Print<Range<T>> {
  const escape = (text: string): string => text.replaceAll('%', '%25').replace(/^\.|\.(?=\.|$)/g, '%2E')
  return ({ min, max }) => [min, max].map((value) => (value === null ? '' : escape(end(value)))).join('..')
}

export function printSeparated<T>(item: Print<T>, separator: string): Print<readonly T[]> {
  const [first = ''] = separator
  const bytes = [...new TextEncoder().encode(first)].map((byte) => byte.toString(16).toUpperCase().padStart(2, '0'))
  const escape = (text: string): string =>
    /[%\dA-F]/.test(first)
      ? text.replaceAll('~', '~t').replaceAll(first, '~s')
      : text.replaceAll('%', '%25').replaceAll(first, `%${bytes.join('%')}`)
  return (items) => items.map((value) => escape(item(value))).join(separator)
}

export const printSorting: Print<readonly Sort[]> = printSeparated(
  ({ by, direction }: Sort) => (direction === 'desc' ? `-${by}` : by),
  ',',
)
