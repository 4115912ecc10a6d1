import { decode } from '../../params/encoding.ts'
import type { Pair } from '../../params/pair.ts'
import { isBlank, type Definition } from '../field.ts'
import { hasCommaInNumber, takesItems } from './items.ts'

/** What a damaged value may have been. */
export interface Guess {
  /** The value, or several for a list. */
  readonly texts: readonly string[]
  /** The pair that someone appended to it, with a `?` in place of `&`. */
  readonly appended?: readonly [name: string, value: string] | undefined
}

// A link is guessed at in bounded time, so damage that no sentence or tracker would do stays an issue.
const MOST_PUNCTUATION = 6
const MOST_APPENDED = 4

// Each item repeats the name, so a long one would make the link grow with the square of its length.
const LONGEST_REPEATED_NAME = 128

/** What ends a sentence, or closes a bracket, a quotation or Markdown's emphasis; and what cannot be seen. */
const PUNCTUATION = /[\p{Term}\p{Pe}\p{Pf}\p{Cf}\s>"'`*_]$/u

/** Every way to undo damage to a value that this field refuses, the least change first. */
export function* guessesAt({ name, value }: Pair, field: Definition<unknown> | undefined): Generator<Guess> {
  const mayHaveItems = takesItems(field) && name.length <= LONGEST_REPEATED_NAME
  for (const { text: cut, appended } of cuts(value)) {
    for (const trimmed of decodings(cut).map(trimmings)) {
      // `12,99.` is no number until it is trimmed, and yet must not be split before.
      const canSplit = mayHaveItems && !trimmed.some((text) => text.includes(',') && hasCommaInNumber(text, field))
      for (const text of trimmed) {
        // Every field accepts a blank, and a boolean takes it for true.
        if (text !== value && !isBlank(text)) yield { texts: [text], appended }
        const items = canSplit ? text.split(',') : []
        if (items.length > 1 && !items.some(isBlank)) yield { texts: items, appended }
      }
    }
  }
}

function cuts(value: string): { readonly text: string; readonly appended?: Guess['appended'] }[] {
  const [, text, name = '', rest = ''] = /^([^?]*)\?([^?=]+)=(.*)/s.exec(value) ?? []
  const canCut = text !== undefined && rest.split('?').length <= MOST_APPENDED
  return canCut ? [{ text: value }, { text, appended: [name, rest] }] : [{ text: value }]
}

function decodings(text: string): string[] {
  // In a link that was escaped twice, a plus between words was a space. At an end, as in `4+`, it has a meaning.
  return [...new Set([text, decode(text.replace(/(?<=.)\+(?=.)/g, ' ')), decode(text)])]
}

function trimmings(text: string): string[] {
  const texts = [text]
  while (texts.length <= MOST_PUNCTUATION) {
    // One character, which may take two units.
    const [last] = PUNCTUATION.exec(text.slice(-2)) ?? []
    if (!last) break
    texts.push((text = text.slice(0, -last.length)))
  }
  return texts
}
