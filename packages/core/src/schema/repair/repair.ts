import type { SearchParams, Update } from '../../params/index.ts'
import type { Schema } from '../types.ts'
import { repairNames } from './names.ts'
import { repairValues } from './values.ts'
import { vocabularyOf } from './vocabulary.ts'

/**
 * Mends a link that mail, chat or a typist damaged. A name that the schema does not know, such as `amp;page`, `?page`,
 * `PAGE`, ` page` or `brand[]`, becomes the one that it plainly meant, unless the link has that name too. A value that
 * its field refuses, such as `2).` or `2?utm_source=x`, becomes one that it accepts. Valid text is never touched.
 *
 * @example
 * const shop = defineSchema({ brand: list(text()), page: integer() })
 * parse('brand[]=hoka&amp;page=2&ref=mail').pipe(repair(shop)).toString() // => 'brand=hoka&page=2&ref=mail'
 * parse('page=2?ref=mail').pipe(repair(shop)).toString() // => 'page=2&ref=mail'
 */
export function repair<State>(schema: Schema<State>): Update {
  const names = vocabularyOf(schema)
  return function mend(params: SearchParams): SearchParams {
    const mended = repairValues(repairNames(params, names), schema, names)
    // A query that was appended to a value may be damaged too.
    return mended === params ? params : mend(mended)
  }
}
