import { setAll, type SearchParams } from '../params/index.ts'

/** The names that have other values in `a` than in `b`. Spelling and the order of names, which routers change, do not count. */
export function changedNames(a: SearchParams, b: SearchParams): string[] {
  const before = valuesByName(a)
  const after = valuesByName(b)
  return [...new Set([...after.keys(), ...before.keys()])].filter((name) => before.get(name) !== after.get(name))
}

function valuesByName(params: SearchParams): Map<string, string> {
  const values = new Map<string, string>()
  params.forEach((value, name) => values.set(name, (values.get(name) ?? '') + JSON.stringify(value)))
  return values
}

/** Which of `names` do not have their `wanted` values in `url`. */
export function missingNames(url: SearchParams, wanted: SearchParams, names: readonly string[]): string[] {
  const ours = new Set(names)
  return changedNames(url, wanted).filter((name) => ours.has(name))
}

/** `url`, with `names` as they are in `wanted`. */
export function overlay(url: SearchParams, wanted: SearchParams, names: readonly string[]): SearchParams {
  return missingNames(url, wanted, names).reduce((params, name) => setAll(name, wanted.getAll(name))(params), url)
}
