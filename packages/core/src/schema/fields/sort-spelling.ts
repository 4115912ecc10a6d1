import { check } from '../../errors/development.ts'
import { anyOf } from '../../errors/messages.ts'
import type { Sort } from '../field.ts'
import { createPattern } from '../pattern.ts'
import { findChoice } from './choice.ts'

/** How one text holds a column and its direction. */
export interface SortSpelling<Column extends string> {
  readonly expected: string
  /** Takes text with no spaces before it. One after it may be the plus that ends a column's name. */
  parse(term: string): Sort<Column> | undefined
  /** Throws for what has no column, so that the error says what a sort is. */
  print(sort: Sort<Column>): string
}

/** `price` and `-price`. */
export function signed<Column extends string>(columns: readonly Column[]): SortSpelling<Column> {
  check('signedColumns', columns)
  return {
    expected: anyOf(columns),
    parse(term) {
      const by = findChoice(columns, term.replace(/^[+-]/, ''))
      return by === undefined ? by : { by, direction: term.startsWith('-') ? 'desc' : 'asc' }
    },
    print: ({ by, direction }) => (direction === 'desc' ? '-' : '') + by.toString(),
  }
}

/** `price.asc` and `price.desc`, or any other two patterns. A bare column is ascending. */
export function patterned<Column extends string>(
  columns: readonly Column[],
  directions: readonly [string, string],
  separator: string | null,
): SortSpelling<Column> {
  const asc = createPattern('directions', directions[0])
  const desc = createPattern('directions', directions[1])
  check('directions', directions, columns, separator)
  const print = ({ by, direction }: Sort<Column>): string => (direction === 'desc' ? desc : asc).fill(by.toString())

  // Bare columns come first, so that a pattern that spells the same wins.
  const sorts = new Map<string, Sort<Column>>(columns.map((by) => [by, { by, direction: 'asc' }]))
  for (const by of columns) {
    for (const direction of ['asc', 'desc'] as const) sorts.set(print({ by, direction }).trim(), { by, direction })
  }
  const terms = [...sorts.keys()]

  return {
    expected: `${anyOf(columns)}, as ${directions.join(' or ')}`,
    parse: (term) => sorts.get(findChoice(terms, term) ?? ''),
    print,
  }
}
