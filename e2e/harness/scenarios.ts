/** The rows of the table. Each test of the suite belongs to one. */
export const SCENARIOS = [
  'spelling',
  'escapes',
  'prototype-names',
  'batching',
  'no-change',
  'selective-render',
  'back-forward',
  'caret',
  'ime',
  'form',
  'settled',
  'flood',
  'slow-loader',
  'refusal',
  'shallow',
  'debounce-link',
  'debounce-back',
  'after-navigation',
  'held-push',
  'fragment-push',
  'echo',
  'download',
  'transitions',
  'leaving-page',
  'kept-alive',
  'lazy',
  'place',
  'fragment-scroll',
  'entry-state',
  'router-hook',
  'hash',
  'href',
  'dialog',
  'extensions',
  'server',
  'static',
  'walk',
  'faults',
  'haste',
  'trips',
] as const

export type Scenario = (typeof SCENARIOS)[number]

/** These still run where a router cannot pass them in full: they check the values, and that the limit is real. */
export const PARTLY_CHECKED: readonly Scenario[] = ['spelling', 'refusal', 'shallow']

/** These are generated from a seed, and read the browser's own list of entries. */
export const WALKS: readonly Scenario[] = ['walk', 'faults', 'haste', 'trips']

/** The details that put a test in a scenario. */
export function scenario(name: Scenario): { tag: string } {
  return { tag: `@${name}` }
}

export function scenarioOf(tags: readonly string[]): Scenario | undefined {
  return SCENARIOS.find((name) => tags.includes(`@${name}`))
}
