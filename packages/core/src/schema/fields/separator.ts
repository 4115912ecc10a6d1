import { check } from '../../errors/development.ts'

export interface Separator {
  join(items: readonly string[]): string
  split(text: string): string[]
}

/**
 * Joins and splits items that may hold anything. Inside an item the separator's first character is escaped, so a
 * separator can only start between items. Splitting undoes only those escapes, so a typed `100%` stays as it is.
 */
export function createSeparator(separator: string): Separator {
  check('separator', separator)
  const [first = ''] = separator
  // A percent escape cannot hide a character that percent escapes are made of.
  const [mark, escapedMark, escapedFirst] = /[%\dA-F]/.test(first)
    ? ['~', '~t', '~s']
    : ['%', '%25', first > '~' ? encodeURIComponent(first) : escapeAscii(first)]
  // A back end does not undo these escapes, so a percent sign is escaped only where it would be taken for one.
  const misread = new RegExp(mark === '~' ? mark : `(?=%25|${escapedFirst})%`, 'g')
  return {
    join: (items) =>
      items.map((item) => item.replaceAll(misread, escapedMark).replaceAll(first, escapedFirst)).join(separator),
    split: (text) =>
      text.split(separator).map((item) => item.replaceAll(escapedFirst, first).replaceAll(escapedMark, mark)),
  }
}

function escapeAscii(character: string): string {
  return `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`
}
