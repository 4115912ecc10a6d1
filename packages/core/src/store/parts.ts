// What is behind the opaque members of `Store` and `Extension`.
import type { SearchParams } from '../params/index.ts'
import type { Adapter } from './adapter.ts'
import type { State } from './rules/state.ts'
import type { Step } from './rules/step.ts'
import type { Extension, Store, StoreOptions } from './types.ts'

export interface Parts {
  readonly adapter: Adapter
  readonly options: StoreOptions
  readonly rules: Step
  readonly state: () => State
}

export interface ExtensionParts {
  /** The rules with the extension's own around them. They may be tried out, so all that they do is in their effects. */
  readonly wrap: (step: Step, options: StoreOptions) => Step
  /** The pairs that it takes from one page's query to another's. */
  readonly carry?: (from: SearchParams, to: SearchParams) => SearchParams
}

/** A store that was built by hand has none. */
export function partsOf(store: Store): Parts | undefined {
  return store['~parts'] as Parts | undefined
}

export function extensionsOf({ extensions = [] }: StoreOptions): ExtensionParts[] {
  return extensions.map((extension: Extension) => extension['~extension'] as ExtensionParts)
}

/** On a server, extensions do nothing. */
export function extend(step: Step, options: StoreOptions): Step {
  if (typeof document === 'undefined') return step
  return extensionsOf(options).reduce((inner, { wrap }) => wrap(inner, options), step)
}
