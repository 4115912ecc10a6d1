import * as checks from './checks.ts'

// Bundlers replace this, as they do for React and Vue.
declare const process: { readonly env: { readonly NODE_ENV?: string } }

type Checks = typeof checks

/**
 * Runs one of `checks`, but not in production. There a bundler empties the `try`, and then drops the `catch`, the
 * checks and every call. With no bundler `process` is not defined, and the check runs. Node reads `process.env` slowly,
 * so a hot path calls this only once it has reason to.
 */
export function check<Name extends keyof Checks>(name: Name, ...given: Parameters<Checks[Name]>): void
// esbuild drops the calls only if the parameters are plain.
export function check(name: keyof Checks, a?: unknown, b?: unknown, c?: unknown): void {
  try {
    if (process.env.NODE_ENV !== 'production') Reflect.apply(Reflect.get(checks, name), undefined, [a, b, c])
  } catch {
    // Either `process` is not defined, or the check threw. In that case it now throws again, to the caller.
    Reflect.apply(Reflect.get(checks, name), undefined, [a, b, c])
  }
}
