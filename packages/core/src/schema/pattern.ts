import { check } from '../errors/development.ts'

/** Text with a hole in it, such as `filter[*]`. */
export interface Pattern {
  readonly before: string
  readonly after: string
  /** What stands in the hole, if the text fits. */
  match(text: string): string | undefined
  fill(hole: string): string
}

export function createPattern(subject: string, pattern: string): Pattern {
  check('pattern', pattern, subject)
  const [before = '', after = ''] = pattern.split('*')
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
