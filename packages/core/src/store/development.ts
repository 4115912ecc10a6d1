import { isSearchParams, type Update } from '../params/index.ts'
import { kindOf } from '../params/text.ts'

declare const process: { readonly env: { readonly NODE_ENV?: string } }

/** The update, with an error that says what was meant when it is a patch or returns one. */
function explain(update: Update): Update {
  return (params) => {
    const result: unknown = typeof update === 'function' ? update(params) : update
    if (result !== update && isSearchParams(result)) return result
    throw new TypeError(
      `update: expected a function that returns a SearchParams, as schema.set(patch) is, got ${kindOf(result)}`,
    )
  }
}

// A bundler empties the `try` for production and then drops the `catch`. With no bundler, `process` is not defined.
function load(): typeof explain | undefined {
  try {
    if (process.env.NODE_ENV !== 'production') return explain
  } catch {
    return explain
  }
  return undefined
}

export const development: typeof explain | undefined = /* @__PURE__ */ load()
