import { check } from '../../errors/development.ts'
import type { SearchParams, Update } from '../../params/index.ts'
import type { SchemaWith } from '../types.ts'
import { budgetFor, type Budget } from './budget.ts'
import { repairNames } from './names.ts'
import { repairValues } from './values.ts'
import { vocabularyOf } from './vocabulary.ts'

// Mending may uncover more damage, as in a query that was appended to a value. No real link has this many layers.
const MOST_PASSES = 8

/**
 * Mends a link that mail, chat or a typist damaged. A name that the schema does not know, such as `amp;page`, `?page`,
 * `PAGE`, ` page` or `brand[]`, becomes the one that it plainly meant. A value that its field refuses, such as `2).` or
 * `2?utm_source=x`, becomes one that it accepts. Valid text is never touched.
 *
 * @example
 * const shop = defineSchema({ brand: list(text()), page: integer() })
 * parse('brand[]=hoka&amp;page=2&ref=mail').pipe(repair(shop)).toString() // => 'brand=hoka&page=2&ref=mail'
 * parse('page=2?ref=mail').pipe(repair(shop)).toString() // => 'page=2&ref=mail'
 */
export function repair<State>(schema: SchemaWith<State>): Update {
  check('anySchema', schema, 'repair')
  const vocabulary = vocabularyOf(schema)

  function mend(params: SearchParams, budget: Budget, passes: number): SearchParams {
    const mended = repairValues(repairNames(params, vocabulary), schema, vocabulary, budget)
    return mended === params || passes === 1 ? mended : mend(mended, budget, passes - 1)
  }

  return (params) => mend(params, budgetFor(params), MOST_PASSES)
}
