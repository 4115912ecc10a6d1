import type { SearchParams } from '../../params/index.ts'
import { createPair } from '../../params/pair.ts'
import { editAll } from '../../params/rewrite.ts'
import { pairsOf } from '../../params/search-params.ts'
import type { Names } from '../names.ts'

/** What is left of `&amp;`, a second `?`, and spaces, invisible ones included. */
const DAMAGE = /^(?:amp;|[?\s\p{Cf}])+|(?<![\s\p{Cf}])[\s\p{Cf}]+$/giu

/** Gives each name that the schema does not know the one that it plainly meant. */
export function repairNames(params: SearchParams, { names, keyOf }: Names): SearchParams {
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

  /** The first name of an address that was taken for a query, such as `shop?page`. */
  function afterPath(stranger: string): string | undefined {
    const name = /^[^?]+\?(.+)/s.exec(stranger.replace(DAMAGE, ''))?.[1]
    // The path hid this name from the rest of the query, as in `shop?tag=a&tag=b`, so it may well be there too.
    return name === undefined || isKnown(name) ? name : unlessPresent(meantBy(name))
  }

  const present = new Set(params.keys())
  const unlessPresent = (name: string | undefined) => (name === undefined || present.has(name) ? undefined : name)
  const [first] = pairsOf(params)
  return editAll(params, (pair) => {
    if (isKnown(pair.name)) return undefined
    const meant = unlessPresent(meantBy(pair.name)) ?? (pair === first ? afterPath(pair.name) : undefined)
    return meant === undefined ? undefined : [createPair(meant, pair.value)]
  })
}
