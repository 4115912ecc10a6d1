import { decode } from '../../params/encoding.ts'
import { parse, type SearchParams } from '../../params/index.ts'
import { createPair, printPair, type Pair } from '../../params/pair.ts'
import { editAll } from '../../params/rewrite.ts'
import { pairsOf } from '../../params/search-params.ts'
import type { Definition } from '../field.ts'
import type { ListOptions } from '../fields/list.ts'
import type { Pattern } from '../pattern.ts'
import type { Vocabulary } from './vocabulary.ts'

/** What is left of `&amp;`, a second `?`, and spaces, invisible ones included. */
const DEBRIS = /^(?:amp;|[?\s\p{Cf}])+|(?<![\s\p{Cf}])[\s\p{Cf}]+$/giu

/** The part of that debris which no key of a record starts with. */
const SEPARATORS = /^(?:amp;|\?)+/i

/** Gives each name that the schema does not know the one that it plainly meant. */
export function repairNames(params: SearchParams, { names, patterns, keyOf, fieldOf }: Vocabulary): SearchParams {
  const isKnown = (name: string): boolean => keyOf(name) !== undefined
  const pairs = pairsOf(params)
  const present = new Set(pairs.map(({ name }) => name))

  function meantBy(damaged: string): string | undefined {
    const cleaned = damaged.replace(DEBRIS, '')
    return respelled(cleaned) ?? (cleaned.includes('%') ? respelled(decode(cleaned)) : undefined)
  }

  /** The known name that differs at most in capitals and a last `[]`, unless there are two. */
  function respelled(name: string): string | undefined {
    const twin = name.endsWith('[]') ? name.slice(0, -2) : `${name}[]`
    if (isKnown(name)) return name
    if (names.includes(twin)) return twin
    const alike = [
      names.filter((known) => differsInCase(known, name)),
      names.filter((known) => differsInCase(known, twin)),
      patterns.flatMap((pattern) => inCaseOf(pattern, name) ?? []).filter(isKnown),
    ].find(({ length }) => length > 0)
    return alike?.length === 1 ? alike[0] : undefined
  }

  /** A sound pair of the same name wins, unless the field reads both. */
  function unlessOverruled(damaged: string): string | undefined {
    const meant = meantBy(damaged)
    if (meant === undefined || !present.has(meant)) return meant
    return readsRepeats(fieldOf(meant), damaged.replace(DEBRIS, '') === meant) ? meant : undefined
  }

  /** The first name of an address that was taken for a query, such as `shop?page`. */
  function afterPath(damaged: string): string | undefined {
    const name = /^[^?]+\?(.+)/s.exec(damaged.replace(DEBRIS, ''))?.[1]
    // The path hid this name from the rest of the query, as in `shop?tag=a&tag=b`, so it may well be there too.
    return name === undefined || isKnown(name) ? name : unlessOverruled(name)
  }

  /** The pairs of a query that was escaped as a whole, and so became one name: `brand%3Da%26page%3D2`. */
  function unfolded({ name, value }: Pair): Pair[] | undefined {
    const query = name.includes('=') ? name : decode(name)
    if (!query.includes('=')) return undefined
    // There is a value if another query was appended: `page%3D2?ref=mail`.
    const rest = value && printPair(createPair('', value)).slice(1)
    const inside = pairsOf(parse(query + rest, { maxLength: Infinity }))
    return inside.some((pair) => meantBy(pair.name) !== undefined) ? inside : undefined
  }

  return editAll(params, (pair) => {
    const { name, value } = pair
    const named = (meant: string | undefined) => (meant === undefined ? undefined : [createPair(meant, value)])
    if (names.includes(name)) return undefined
    if (!isKnown(name)) {
      return unfolded(pair) ?? named(unlessOverruled(name) ?? (pair === pairs[0] ? afterPath(name) : undefined))
    }
    // A pattern such as `f.*` or `*` takes damaged names too, and would make keys of them.
    if (name.includes('=') && value === '') return unfolded(pair)
    return SEPARATORS.test(name) ? named(unlessOverruled(name)) : undefined
  })
}

function differsInCase(a: string, b: string): boolean {
  return a.length === b.length && a.toLowerCase() === b.toLowerCase()
}

/** The name with the pattern's own capitals, if it fits but for them. */
function inCaseOf({ before, after, fill }: Pattern, name: string): string | undefined {
  const filled = fill(name.slice(before.length, name.length - after.length))
  return differsInCase(filled, name) ? filled : undefined
}

/** Whether a field reads further pairs of a name. `isExact` says that only debris hid the name. */
function readsRepeats(field: Definition<unknown> | undefined, isExact: boolean): boolean {
  if (field?.shape === 'list' || field?.options.repeated === 'last') return true
  if (field?.members) return field.members.some((member) => readsRepeats(member.converts ?? member, isExact))
  // A sorting is usually one pair, so `SORT` beside `sort` is more likely someone else's name.
  return !!field?.cycleSort && (isExact || !(field.options as ListOptions<unknown>).separator)
}
