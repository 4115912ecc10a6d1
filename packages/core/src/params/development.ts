import { isSearchParams } from './search-params.ts'
import { kindOf } from './text.ts'
import type { Update } from './types.ts'

declare const process: { readonly env: { readonly NODE_ENV?: string } }

/** Checks that only a developer's mistake can fail. */
interface Checks {
  checkReadable(characters: string): void
  /** The update, with an error that says what was meant when it is a patch or returns one. */
  explain(update: Update): Update
}

const checks: Checks = {
  checkReadable(characters) {
    if (!/[^!-~]|[&=+%#]/.test(characters)) return
    throw new TypeError(`readable: expected ASCII punctuation other than &=+%#, got ${JSON.stringify(characters)}`)
  },
  explain: (update) => (params) => {
    const result: unknown = typeof update === 'function' ? update(params) : update
    if (result !== update && isSearchParams(result)) return result
    throw new TypeError(
      `update: expected a function that returns a SearchParams, as schema.set(patch) is, got ${kindOf(result)}`,
    )
  },
}

// A bundler empties the `try` for production and then drops the `catch`. With no bundler, `process` is not defined.
function load(): Checks | undefined {
  try {
    if (process.env.NODE_ENV !== 'production') return checks
  } catch {
    return checks
  }
  return undefined
}

export const development: Checks | undefined = /* @__PURE__ */ load()
