/** What an error message calls a value of the wrong kind: `Date`, `File`, `Null`. */
export function kindOf(value: unknown): string {
  return {}.toString.call(value).slice(8, -1)
}
