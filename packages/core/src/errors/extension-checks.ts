// Checks of how extensions are set up. Without them, most of these mistakes would only make an extension do nothing.
import { demand } from './demand.ts'
import { kindOf } from './kind-of.ts'
import { anyOf, mismatch } from './messages.ts'

interface GroupOptions {
  readonly keys?: readonly PropertyKey[] | undefined
  readonly path?: unknown
  readonly storage?: unknown
}

export function extensions(given: unknown = []): void {
  const wrong = Array.isArray(given) ? given.filter((item) => !item?.['~extension']) : [given]
  if (wrong.length === 0) return
  throw new TypeError(
    `extensions: expected a list of what keep, remember and log return, such as [keep('lang'), log()], got ${kindOf(wrong[0])}`,
  )
}

export function keptNames(names: readonly unknown[]): void {
  for (const name of names) if (typeof name !== 'string') throw new TypeError(notKept(name))
}

function notKept(given: unknown): string {
  return `keep: expected names, as in keep('lang', 'team'), or one schema, as in keep(schema, { keys }), got ${kindOf(given)}`
}

/** What `keep` or `remember` was given. */
export function group(extension: string, schema: unknown, { keys = [], path, storage }: GroupOptions): void {
  const known = (schema as { '~keys'?: readonly PropertyKey[] } | undefined)?.['~keys']
  if (!known) {
    const notRemembered = `remember: expected a schema, as in remember(shop, { keys: ['q'] }), got ${kindOf(schema)}`
    throw new TypeError(extension === 'keep' ? notKept(schema) : notRemembered)
  }
  demand(Array.isArray(keys), extension, "an array as keys, such as ['q']", keys)
  for (const key of keys) if (!known.includes(key)) throw new TypeError(mismatch(extension, anyOf(known), key))

  if (typeof path === 'string' && /^(?!\/|[\w+.-]+:\/\/)|[?#*]|\/[:[$]/.test(path)) {
    console.warn(
      `Querent: ${extension} compares the path ${JSON.stringify(path)} letter by letter, so it may match no page. Give one whole path, such as '/shop', or a function, such as (path) => path.startsWith('/shop/').`,
    )
  }
  if (storage !== undefined && typeof storage !== 'function') {
    console.warn(
      'Querent: remember saves nothing, because its option storage is not a function. Write storage: () => sessionStorage.',
    )
  }
}
