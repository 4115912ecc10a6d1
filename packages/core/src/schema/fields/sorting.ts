import { check } from '../../errors/development.ts'
import { anyOf } from '../../errors/messages.ts'
import { byMembers, isBlank, type CollectionOptions, type Definition, type Field, type Sort } from '../field.ts'
import type { Report } from '../place.ts'
import { validated } from '../validator.ts'
import { findChoice } from './choice.ts'
import { list } from './list.ts'
import { scalar } from './scalar.ts'
import { patterned, signed } from './sort-spelling.ts'
import { spread, textsOf, wholeUnder, type NamedText, type Layout, type Spread } from './spread.ts'

/** The options of `sorting`. */
export interface SortingOptions<Column extends string> extends CollectionOptions<readonly Sort<Column>[]> {
  /** A column in each direction, with `*` for the column: `['*.asc', '*.desc']`. With `names`, the two orders. */
  readonly directions?: readonly [asc: string, desc: string] | undefined
  /** What stands between columns: a comma, unless given. `null` repeats the name. */
  readonly separator?: string | null | undefined
  /** A name for the column and one for its order, such as `['sort', 'order']`. There is then one column at most. */
  readonly names?: readonly [column: string, order: string] | undefined
  /** `'last'` reads only the last value of a repeated name, as Django does. Otherwise the columns of all count. */
  readonly repeated?: 'first' | 'last' | undefined
}

/**
 * The columns to sort by, most significant first, `[]` by default. A minus marks a descending one.
 *
 * @example
 * const shop = defineSchema({ sort: sorting(['price', 'rating']) })
 * shop.read('sort=-price,rating').sort // => [{ by: 'price', direction: 'desc' }, { by: 'rating', direction: 'asc' }]
 */
// @__NO_SIDE_EFFECTS__
export function sorting<const Column extends string>(
  columns: readonly Column[],
  options: SortingOptions<NoInfer<Column>> = {},
): Field<readonly Sort<Column>[]> {
  check('choices', columns, 'sorting')
  const { separator = ',', names, directions, aliases = [] } = options
  const spelling = directions && !names ? patterned(columns, directions, separator) : signed(columns)

  const seen = new Set<Column>()

  function decode(text: string, report: Report): Sort<Column> | undefined {
    const sort = spelling.parse(text.trimStart())
    if (!sort) return report(text, spelling.expected)
    if (seen.has(sort.by)) return report(text, 'each column only once')
    seen.add(sort.by)
    return Object.freeze(sort)
  }

  const term = scalar<Sort<Column>>({
    expected: spelling.expected,
    decode,
    encode: spelling.print,
    same: byMembers({}),
  })
  const terms = list<Sort<Column>>(term, { ...options, separator: separator ?? undefined })['~field']
  const definition: Definition<readonly Sort<Column>[]> = {
    options: terms.options,
    expected: `a list of ${names ? 'at most one ' : ''}{ by: ${anyOf(columns)}, direction: "asc" or "desc" }`,
    read(texts, report) {
      seen.clear()
      return terms.read(options.repeated === 'last' ? texts.slice(-1) : texts, report)
    },
    write: terms.write,
    same: terms.same!,
    cycleSort: (sorts, by, multi) => cycleSort(sorts, by as Column, multi && !names),
  }
  if (names) {
    check('names', names, options.name)
    const { read, write } = columnAndOrder(columns, names, options)
    definition.place = (_, neighbours) =>
      spread(neighbours, {
        layouts: [{ names, read }, ...aliases.map((alias) => wholeUnder(alias, definition))],
        blank: [[names[0], '']],
        write,
      })
  }
  return { '~field': definition }
}

/** `sort=name&order=desc`. */
function columnAndOrder<Column extends string>(
  columns: readonly Column[],
  [columnName, orderName]: readonly [string, string],
  options: SortingOptions<Column>,
): Pick<Layout<readonly Sort<Column>[]>, 'read'> & Pick<Spread<readonly Sort<Column>[]>, 'write'> {
  const { directions: orders = ['asc', 'desc'] } = options
  check('orders', orders)

  return {
    read(pieces, report) {
      const given = pieces.filter(([, text]) => !isBlank(text))
      if (options.repeated === 'last') given.reverse()
      const [column] = textsOf(given, columnName)
      const [order] = textsOf(given, orderName)
      if (column === undefined) {
        // A form submits its order even while its column is blank.
        if (textsOf(pieces, columnName).length > 0) return validated(Object.freeze([]), options, [], report)
        return report(order ?? '', `a column in "${columnName}" to go with the order`, orderName)
      }
      const by = findChoice(columns, column) ?? report(column, anyOf(columns), columnName)
      const word =
        order === undefined ? orders[0] : (findChoice(orders, order) ?? report(order, anyOf(orders), orderName))
      if (by === undefined || word === undefined) return undefined
      const sort: Sort<Column> = Object.freeze({ by, direction: word === orders[0] ? 'asc' : 'desc' })
      return validated(Object.freeze([sort]), options, [column], report)
    },
    write: (sorts) =>
      sorts.flatMap(({ by, direction }): NamedText[] => [
        [columnName, by.toString()],
        [orderName, orders[direction === 'desc' ? 1 : 0]],
      ]),
  }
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
