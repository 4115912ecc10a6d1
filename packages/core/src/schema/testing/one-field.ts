import { empty, format, parse } from '../../params/index.ts'
import { defineSchema, type Field, type Issue } from '../index.ts'

/** What a field under the name `x` makes of a query. */
export function readX<T>(field: Field<T>, query: string): { value: unknown; issues: readonly Issue[] } {
  const schema = defineSchema({ x: field as Field<unknown> })
  return { value: schema.read(query).x, issues: schema.issues(query) }
}

/** The query that setting a field under the name `x` gives, as it goes into an address. */
export function writeX(field: Field<unknown>, value: unknown, query = ''): string {
  const params = query ? parse(query) : empty
  return format(params.pipe(defineSchema({ x: field }).set({ x: value })), { readable: true })
}
