const LONGEST_QUOTE = 80

/** The one shape of every issue and error: the thing, what was expected and what came. */
export function mismatch(subject: string, expected: string, got: unknown): string {
  const quote = show(got)
  return `${subject}: expected ${expected}, got ${quote.slice(0, LONGEST_QUOTE)}${quote[LONGEST_QUOTE] ? '…' : ''}`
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
