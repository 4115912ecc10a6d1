import { mismatch } from './messages.ts'

/** Throws unless `holds`. The error says what was expected and what came, and then what to do, if that is not plain. */
export function demand(holds: unknown, subject: string, expected: string, got: unknown, advice?: string): void {
  if (!holds) throw new TypeError(mismatch(subject, expected, got) + (advice ? `. ${advice}` : ''))
}
