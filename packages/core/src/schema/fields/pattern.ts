import { mismatch } from '../messages.ts'

/** Text with a hole in it, such as `filter[*]`. */
export interface Pattern {
  readonly before: string
  readonly after: string
  /** What stands in the hole, if the text fits. */
  match(text: string): string | undefined
  fill(hole: string): string
}

export function createPattern(subject: string, pattern: string): Pattern {
  const [before = '', after, extra] = String(pattern).split('*')
  if (after === undefined || extra !== undefined) {
    throw new TypeError(mismatch(subject, 'a pattern with one *', pattern))
  }
  return {
    before,
    after,
    match: (text) =>
      text.length >= before.length + after.length && text.startsWith(before) && text.endsWith(after)
        ? text.slice(before.length, text.length - after.length)
        : undefined,
    fill: (hole) => before + hole + after,
  }
}

/** Whether some text fits both. */
export function overlap(a: Pattern, b: Pattern): boolean {
  return (
    (a.before.startsWith(b.before) || b.before.startsWith(a.before)) &&
    (a.after.endsWith(b.after) || b.after.endsWith(a.after))
  )
}
