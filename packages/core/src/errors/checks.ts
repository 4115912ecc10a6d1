// Every function that `check` can run, by name. A production bundle leaves them all out.
export * from './field-checks.ts'
export * from './part-checks.ts'
export * from './extension-checks.ts'
export * from './schema-checks.ts'
export * from './store-checks.ts'
export * from './value-checks.ts'
export * from './warnings.ts'
export * from './write-checks.ts'
