import { innerOf, isBlank, type Field } from '../field.ts'
import type { Report } from '../place.ts'
import { validated } from '../validator.ts'
import { firstOfEach, list, type ListOptions } from './list.ts'
import { reportAt, spread, type NamedText, type Layout } from './spread.ts'

/**
 * A list as PHP and qs write it, `ids[0]=1&ids[1]=2`. Reads in the order of the indices, without their gaps, and then
 * any items under `ids[]` or `ids`.
 *
 * @example
 * const cart = defineSchema({ ids: indexedList(integer()) })
 * cart.read('ids[5]=2&ids[0]=1').ids // => [1, 2]
 * empty.pipe(cart.set({ ids: [7] })).get('ids[0]') // => '7'
 */
// @__NO_SIDE_EFFECTS__
export function indexedList<T>(
  field: Field<T | null>,
  options: Omit<ListOptions<NoInfer<T>>, 'separator'> = {},
): Field<readonly T[]> {
  const inner = innerOf(field, 'indexedList')
  const definition = list(field, options)['~field']
  const unjudged = list(field)['~field']

  function layoutFor(name: string): Layout<readonly T[]> {
    const before = `${name}[`
    const match = (text: string): string | undefined =>
      text.startsWith(before) ? /^(\d+)\]$/.exec(text.slice(before.length))?.[1] : undefined

    function read(pieces: readonly NamedText[], report: Report): readonly T[] | undefined {
      // An index only sorts, so a huge one costs no more than a small one.
      const given = pieces
        .filter(([, text]) => !isBlank(text))
        .map(([name, text]) => ({ name, text, index: Number(match(name) ?? Infinity) }))
        .toSorted((a, b) => a.index - b.index || 0)
      const items = given.flatMap(({ name, text }) => unjudged.read([text], reportAt(name, report)) ?? [])
      if (given.length > 0 && items.length === 0) return undefined
      const texts = given.map(({ text }) => text)
      return validated<readonly T[]>(
        Object.freeze(options.unique ? firstOfEach(inner, items) : items),
        options,
        texts,
        report,
      )
    }

    const fill = (index: string): string => `${before}${index}]`
    return { names: [name, `${name}[]`], pattern: { before, after: ']', match, fill }, read }
  }

  return {
    '~field': {
      ...definition,
      place(key, neighbours) {
        const { name = key, aliases = [] } = options
        return spread(neighbours, {
          layouts: [layoutFor(name), ...aliases.map(layoutFor)],
          blank: [[name, '']],
          write: (items) =>
            items.flatMap((item, index) => inner.write(item).map((text) => [`${name}[${index}]`, text])),
        })
      },
    },
  }
}
