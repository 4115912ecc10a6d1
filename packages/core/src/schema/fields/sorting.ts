import type { Definition, Field, FieldOptions, Report, Sort } from '../field.ts'
import { anyOf, mismatch } from '../messages.ts'
import { findChoice } from './choice.ts'
import { createSeparator } from './separator.ts'
import { sequence } from './sequence.ts'

/**
 * The columns to sort by, most significant first, `[]` by default. A minus marks a descending one.
 *
 * @example
 * const shop = defineSchema({ sort: sorting(['price', 'rating']) })
 * shop.read('sort=-price,rating').sort // => [{ by: 'price', direction: 'desc' }, { by: 'rating', direction: 'asc' }]
 */
export function sorting<const Column extends string>(
  columns: readonly Column[],
  options: FieldOptions<readonly Sort<NoInfer<Column>>[]> = {},
): Field<readonly Sort<Column>[]> {
  for (const column of columns) {
    if (!/^[^\s+-]/.test(column) || column !== column.trim()) {
      throw new TypeError(mismatch('sorting', 'a column with no sign before it and no spaces around it', column))
    }
  }

  function decode(texts: readonly string[], report: Report): Sort<Column>[] {
    const sorts = new Map<Column, Sort<Column>>()
    for (const text of texts) {
      const term = text.trim()
      const by = findChoice(columns, term.replace(/^[+-]/, ''))
      if (by === undefined) report(text, anyOf(columns))
      else if (sorts.has(by)) report(text, 'each column only once')
      else sorts.set(by, Object.freeze({ by, direction: term.startsWith('-') ? 'desc' : 'asc' }))
    }
    return [...sorts.values()]
  }

  const definition: Definition<readonly Sort<Column>[]> = {
    ...sequence<Sort<Column>>(
      {
        expected: `a list of { by: ${anyOf(columns)}, direction: "asc" or "desc" }`,
        separator: createSeparator(','),
        decode,
        encode: ({ by, direction }) => [direction === 'desc' ? `-${by}` : by],
      },
      options,
    ),
    cycleSort: cycleSort<Column>,
  }
  return { '~field': definition }
}

function cycleSort<Column extends string>(
  sorts: readonly Sort<Column>[],
  by: Column,
  multi: boolean | undefined,
): readonly Sort<Column>[] {
  const kept = multi ? sorts : sorts.filter((sort) => sort.by === by)
  const current = kept.find((sort) => sort.by === by)
  if (!current) return [...kept, { by, direction: 'asc' }]
  if (current.direction === 'desc') return kept.filter((sort) => sort !== current)
  return kept.map((sort) => (sort === current ? { by, direction: 'desc' } : sort))
}
