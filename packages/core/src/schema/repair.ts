import type { Update } from '../params/index.ts'
import { createPair } from '../params/pair.ts'
import { editAll } from '../params/rewrite.ts'
import { namesOf } from './names.ts'
import type { Schema } from './types.ts'

/** What is left of `&amp;`, a second `?`, and spaces, invisible ones included. */
const DAMAGE = /^(?:amp;|[?\s\p{Cf}])+|(?<![\s\p{Cf}])[\s\p{Cf}]+$/giu

/**
 * Mends a link that mail, chat or a typist damaged. A name that the schema does not know, such as `amp;page`, `?page`,
 * `PAGE`, ` page` or `brand[]`, becomes the one that it plainly meant, unless the link has that name too.
 *
 * @example
 * const shop = defineSchema({ brand: list(text()), page: integer() })
 * parse('brand[]=hoka&amp;page=2&ref=mail').pipe(repair(shop)).toString() // => 'brand=hoka&page=2&ref=mail'
 */
export function repair<State>(schema: Schema<State>): Update {
  const { names, keyOf } = namesOf(schema)
  const isKnown = (name: string): boolean => keyOf(name) !== undefined

  function meantBy(stranger: string): string | undefined {
    const cleaned = stranger.replace(DAMAGE, '')
    const twin = cleaned.endsWith('[]') ? cleaned.slice(0, -2) : `${cleaned}[]`
    if (isKnown(cleaned)) return cleaned
    if (names.includes(twin)) return twin
    for (const guess of [cleaned, twin]) {
      const alike = names.filter((name) => name.toLowerCase() === guess.toLowerCase())
      if (alike.length > 0) return alike.length === 1 ? alike[0] : undefined
    }
    return undefined
  }

  return (params) => {
    const present = new Set(params.keys())
    return editAll(params, ({ name, value }) => {
      const meant = isKnown(name) ? undefined : meantBy(name)
      return meant === undefined || present.has(meant) ? undefined : [createPair(meant, value)]
    })
  }
}
