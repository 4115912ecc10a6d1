import { isBlank, type Definition } from '../field.ts'
import type { Report } from '../place.ts'
import { createSeparator } from './separator.ts'

/** The texts of a range's two ends. An open end is blank. */
export type Ends = readonly [min: string, max: string]

/** How two ends share one text. */
export interface RangeSpelling {
  /** The ways in which the text may hold two ends, the likeliest first. */
  split(text: string): readonly Ends[]
  join(ends: Ends): string
}

// Enough for an end such as a date to hold the separator, and few enough to keep reading linear.
const MOST_SPLITS = 8

/** `50..120`. A single dot inside an end, as in 49.5, cannot be taken for a part of the separator. */
export const dotted: RangeSpelling = {
  split(text) {
    const [min = '', max, extra] = text.split('..', 3)
    // Chat apps and Markdown take the last dots of a link for punctuation, and cut `50..` to `50.` or `50`.
    // `.50`, though, could be `0.50..` or `..50`.
    if (max === undefined) return /^\s*[^\s.]/.test(min) ? [[unescapeDots(min.replace(/\.$/, '')), '']] : []
    // `1...5` could end in 5 or in .5.
    return extra !== undefined || text.includes('...') ? [] : [[unescapeDots(min), unescapeDots(max)]]
  },
  join: (ends) => ends.map(escapeDots).join('..'),
}

/** Any other separator. The ends are escaped only if they would be misread, so `-5--1` stays as back ends expect it. */
export function separated(separator: string, end: Definition<unknown>): RangeSpelling {
  const escaping = createSeparator(separator)
  const unescape = (part: string): string => escaping.split(part).join(separator)
  const ignore: Report = () => undefined

  function split(text: string): Ends[] {
    const splits: Ends[] = []
    for (
      let at = text.indexOf(separator);
      at >= 0 && splits.length < MOST_SPLITS;
      at = text.indexOf(separator, at + 1)
    ) {
      splits.push([unescape(text.slice(0, at)), unescape(text.slice(at + separator.length))])
    }
    return splits.length > 0 || isBlank(text) ? splits : [[unescape(text), '']]
  }

  return {
    split,
    join(ends) {
      const plain = ends.join(separator)
      const read = split(plain).find((parts) =>
        parts.every((part) => isBlank(part) || end.read([part], ignore) !== undefined),
      )
      return read?.every((part, at) => part === ends[at]) ? plain : escaping.join(ends)
    },
  }
}

function escapeDots(text: string): string {
  return text.replace(/%(?=25|2E)/g, '%25').replace(/^\.|\.(?=\.|$)/g, '%2E')
}

function unescapeDots(text: string): string {
  return text.replaceAll('%2E', '.').replaceAll('%25', '%')
}
