import type { Sort } from '../field.ts'
import { anyOf, mismatch } from '../messages.ts'
import { findChoice } from './choice.ts'
import { createPattern } from './pattern.ts'

/** How one text holds a column and its direction. */
export interface SortSpelling<Column extends string> {
  readonly expected: string
  /** Takes text with no outer spaces. */
  parse(term: string): Sort<Column> | undefined
  print(sort: Sort<Column>): string
}

/** `price` and `-price`. */
export function signed<Column extends string>(columns: readonly Column[]): SortSpelling<Column> {
  for (const column of columns) {
    if (!/^[^\s+-]/.test(column) || column !== column.trim()) {
      throw new TypeError(mismatch('sorting', 'a column with no sign before it and no spaces around it', column))
    }
  }
  return {
    expected: anyOf(columns),
    parse(term) {
      const by = findChoice(columns, term.replace(/^[+-]/, ''))
      return by === undefined ? by : { by, direction: term.startsWith('-') ? 'desc' : 'asc' }
    },
    print: ({ by, direction }) => (direction === 'desc' ? `-${by}` : `${by}`),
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
  if (separator && directions.some((pattern) => pattern.includes(separator))) {
    throw new TypeError(mismatch('separator', 'null, or one that is in neither of the directions', separator))
  }
  const print = ({ by, direction }: Sort<Column>): string => (direction === 'desc' ? desc : asc).fill(by)

  const sorts = new Map<string, Sort<Column>>()
  for (const by of columns) {
    for (const direction of ['asc', 'desc'] as const) {
      const term = print({ by, direction }).trim()
      if (!term || sorts.has(term)) throw new TypeError(mismatch('sorting', 'one meaning for each spelling', term))
      sorts.set(term, { by, direction })
    }
  }
  for (const by of columns) if (!sorts.has(by)) sorts.set(by, { by, direction: 'asc' })
  const terms = [...sorts.keys()]

  return {
    expected: `${anyOf(columns)}, as ${directions.join(' or ')}`,
    parse: (term) => sorts.get(findChoice(terms, term) ?? ''),
    print,
  }
}
