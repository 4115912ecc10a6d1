const LONGEST_QUOTE = 120

// What cannot be seen, or passes for ASCII: other spaces, digits and dashes, full-width forms, and an accent or a Greek or
// Cyrillic letter inside a Latin word.
const DECEPTIVE = /(?![ -~])[\p{C}\p{DI}\p{Z}\p{N}\p{Dash}\uff01-\uff5e]|\b[\u0300-\u052f]|[\u0300-\u052f]\b/gu

/** The one shape of every issue and error: the thing, what was expected and what came. */
export function mismatch(subject: string, expected: string, got: unknown): string {
  return `${subject}: expected ${expected}, got ${shorten(show(got).replace(DECEPTIVE, escapeUnits))}`
}

/** Keeps a message short although it quotes a link, which may be of any length. */
export function shorten(quote: string): string {
  return quote.length > LONGEST_QUOTE ? `${quote.slice(0, LONGEST_QUOTE)}…` : quote
}

export function anyOf(choices: readonly unknown[]): string {
  return `one of ${choices.map(show).join(', ')}`
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}

function show(value: unknown): string {
  try {
    // JSON has `null` for Infinity and for an invalid Date, and nothing for a function.
    const json = JSON.stringify(value)
    return json && json !== 'null' ? json : String(value)
  } catch {
    return typeof value
  }
}

function escapeUnits(text: string): string {
  return text.replace(/./gs, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
}
