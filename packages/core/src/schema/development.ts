import * as checks from './checks.ts'

// Bundlers replace this, as they do for React and Vue.
declare const process: { readonly env: { readonly NODE_ENV?: string } }

type Checks = typeof checks

/**
 * Runs a check, unless this is production. A bundler then empties the `try`, drops the `catch`, and with the empty
 * function drops every call and every check. With no bundler, `process` may not be defined.
 */
export function check<Name extends keyof Checks>(name: Name, ...given: Parameters<Checks[Name]>): void
// esbuild drops the calls only if the parameters are plain.
export function check(name: keyof Checks, a?: unknown, b?: unknown, c?: unknown): void {
  try {
    if (process.env.NODE_ENV !== 'production') run(name, [a, b, c])
  } catch {
    // A check that has failed fails again.
    run(name, [a, b, c])
  }
}

function run(name: keyof Checks, given: readonly unknown[]): void {
  Reflect.apply(Reflect.get(checks, name), undefined, given)
}
