// Views: what a hook reads from a store, and how it writes.
export { hookArguments } from './views/arguments.ts'
export { defaultStore } from './views/default-store.ts'
export { createHref, type Href } from './views/href.ts'
export { createParam, type Param } from './views/param.ts'
export { differsFrom, selectSettled, type Settled } from './views/settled.ts'
export { createView, type Change, type Source, type View } from './views/view.ts'

// Forms
export { createForm, type Form, type FormSnapshot, type FormSource } from './forms/form.ts'
export type { FormEndErrors, FormEntries, FormErrors, FormOptions, FormValues } from './forms/types.ts'
export { mutableCopy } from './forms/values.ts'

// TanStack Table
export { searchParamsFeature } from './tables/feature.ts'
export { createTableLink } from './tables/link.ts'
export { narrowToTable } from './tables/mapping.ts'
export type { TableMapping, TableStateOptions } from './tables/types.ts'

// Helpers for the routers' adapters
export { splitUrl, withQuery, type UrlParts } from '../params/url-parts.ts'
export { snapshotAsLinked, snapshotAt } from './routers/arrival.ts'
export { carryOver } from './routers/carry-over.ts'
