import { decode } from '../../params/encoding.ts'
import { isBlank, type Definition } from '../field.ts'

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

/** What ends a sentence, or closes a bracket, a quotation or Markdown's emphasis; and what cannot be seen. */
const PUNCTUATION = /[\p{Term}\p{Pe}\p{Pf}\p{Cf}\s>"'`*_]$/u

/** Thousands, such as `1,000`. Those such as `1,500` cannot be told from two items. */
const THOUSANDS = /^\s*[1-9]\d*(,\d{3})*,0\d\d\b/

/** Every way to undo damage to this value of a field, the least change first. */
export function guessesAt(value: string, definition: Definition<unknown> | undefined): Guess[] {
  return cuts(value).flatMap(({ text, appended }) =>
    decodings(text)
      .flatMap(trimmings)
      .flatMap((trimmed) => [[trimmed], ...itemsIn(trimmed, definition)])
      // Every field accepts a blank, and a boolean takes it for true.
      .filter((texts) => !texts.some(isBlank))
      .map((texts) => ({ texts, appended })),
  )
}

function cuts(value: string): { readonly text: string; readonly appended?: Guess['appended'] }[] {
  const [, text, name = '', rest = ''] = /^([^?]*)\?([^?=]+)=(.*)/s.exec(value) ?? []
  const canCut = text !== undefined && rest.split('?').length <= MOST_APPENDED
  return canCut ? [{ text: value }, { text, appended: [name, rest] }] : [{ text: value }]
}

function decodings(text: string): string[] {
  // A plus between words was a space. At an end, as in `4+`, it has a meaning.
  return [...new Set([text, decode(text), decode(text.replace(/(?<=.)\+(?=.)/g, ' '))])]
}

function trimmings(text: string): string[] {
  const texts = [text]
  while (texts.length <= MOST_PUNCTUATION && PUNCTUATION.test(text)) {
    text = text.replace(PUNCTUATION, '')
    texts.push(text)
  }
  return texts
}

/** The text as a list's items, unless it could be one number or the list would read only the last. */
function itemsIn(text: string, definition: Definition<unknown> | undefined): string[][] {
  const list = definition?.shape === 'record' ? definition.inner : definition
  if (list?.shape !== 'list' || list.options.repeated === 'last' || !text.includes(',')) return []
  const isDecimal = typeof list.inner?.read([text.replace(',', '.')], () => undefined) === 'number'
  return isDecimal || THOUSANDS.test(text) ? [] : [text.split(',')]
}
