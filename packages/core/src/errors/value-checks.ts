// Checks of what the value and the store are given.
import { kindOf } from './kind-of.ts'

export function readable(characters: unknown): void {
  if (typeof characters !== 'string' || !/[^!-~]|[&=+%#]/.test(characters)) return
  throw new TypeError(`readable: expected ASCII punctuation other than &=+%#, got ${JSON.stringify(characters)}`)
}

/** Says what was meant when a patch is given for an update, or returned by one. */
export function notAnUpdate(given: unknown): never {
  throw new TypeError(
    `update: expected a function that returns a SearchParams, as schema.set(patch) is, got ${kindOf(given)}`,
  )
}

/** Says which entry is no pair, and why. `items` are its members, if it has any. */
export function notAPair(entry: unknown, items: readonly unknown[] | undefined, index: number): never {
  if (!items) throw new TypeError(`pair ${index}: expected [name, value], got ${kindOf(entry)}`)
  const name = items.length > 0 ? String(items[0]) : `pair ${index}`
  throw new TypeError(`${name}: expected [name, value], got a list of ${items.length}`)
}

/** Says how to get a `SearchParams` from what is most often given in its place. */
export function notSearchParams(given: unknown): void {
  const kind = kindOf(given)
  const advice = {
    Function: 'Call what makes an update, as in pipe(clear()) or pipe(schema.reset())',
    String: 'Parse it first, with parse(text) or fromUrl(url)',
    URL: 'Read its query with fromUrl(url)',
    URLSearchParams: 'Convert it with from(params)',
  }[kind]
  if (advice) throw new TypeError(`query: expected a SearchParams, got ${kind}. ${advice}`)
}

/** Says what to call in place of `parse`. For a name or a value, the usual message says enough. */
export function notText(given: unknown, subject: string): void {
  if (subject !== 'query' || !/^(URL|URLSearchParams|Request|Location)$/.test(kindOf(given))) return
  throw new TypeError(
    `query: expected a string (fromUrl takes a URL, and from a URLSearchParams), got ${kindOf(given)}`,
  )
}
