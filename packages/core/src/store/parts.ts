// What is behind the opaque members of `Store` and `Extension`.
import { check } from '../errors/development.ts'
import type { SearchParams } from '../params/index.ts'
import type { SchemaWith } from '../schema/index.ts'
import type { Adapter } from './adapter.ts'
import type { State } from './rules/state.ts'
import type { Step } from './rules/step.ts'
import type { Extension, Snapshot, Store, StoreOptions } from './types.ts'

export interface Parts {
  readonly adapter: Adapter
  readonly options: StoreOptions
  readonly rules: Step
  readonly state: () => State
}

/** What a store and `href` call. Each function serves all of the store's extensions, so only one is called. */
export interface ExtensionParts {
  /** Wraps the store's rules in the layers that its extensions need. */
  readonly extend: (step: Step, options: StoreOptions) => Step
  /** The query for a link. Only an extension that adds to links has it. */
  readonly planLink?: (options: StoreOptions, request: LinkRequest) => SearchParams
}

/** A call of `href`. */
export interface LinkRequest {
  /** The page that has the link. Its path has no origin, and is empty while it is not known. */
  readonly page: Pick<Snapshot, 'path' | 'params'>
  /** The address that `href` was given, or `undefined` for a link on this page. */
  readonly address: string | undefined
  /** The query of the address, or of this page. */
  readonly start: SearchParams
  /** As `href` was given it. */
  readonly change: unknown
  /** Makes the change. */
  readonly apply: (query: SearchParams) => SearchParams
  /** The schema of the hook that makes the link. */
  readonly schema: SchemaWith<unknown> | undefined
}

/** The internals of a store from `createStore`. A store that was built by hand has none. */
export function partsOf(store: Store): Parts | undefined {
  return store['~parts'] as Parts | undefined
}

export function partsOfExtension(extension: Extension | undefined): ExtensionParts | undefined {
  return extension?.['~extension'] as ExtensionParts | undefined
}

export function extend(step: Step, options: StoreOptions): Step {
  check('extensions', options.extensions)
  return partsOfExtension(options.extensions?.[0])?.extend(step, options) ?? step
}
