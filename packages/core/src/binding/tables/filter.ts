import { empty } from '../../params/index.ts'
import { isEmptied } from '../../schema/field.ts'
import type { Range, Schema } from '../../schema/index.ts'
import { isObject, isPlain } from '../../schema/objects.ts'
import { isSame } from '../../schema/same.ts'
import { definitionAt, readEntry, type Verdict } from '../../schema/form-entry.ts'

export type AnyState = Readonly<Record<string, unknown>>

/**
 * A filter as it was typed, such as `'1.'`, or a 2 on the way to 25. The table shows it while the key's value is still
 * `over`.
 */
export interface Draft {
  readonly filter: unknown
  readonly over?: unknown
}

/** What entering a filter leads to. Without a `value`, nothing is to be written. */
export interface Entered {
  readonly value?: unknown
  readonly draft?: Draft
}

const BLANKS = { range: { min: null, max: null }, list: [], record: {} }

/** A key's value as the table's filter, or `undefined` if it filters nothing. */
export function toFilter(schema: Schema<AnyState>, key: string, value: unknown): unknown {
  const range = isRange(schema, key) && (value as Range<unknown> | null)
  const filter = range ? [range.min, range.max] : value
  return isOff(filter) ? undefined : filter
}

/** Reads a filter that the table was given while its key held `current`. It may be anything that a person can type. */
export function enterFilter(schema: Schema<AnyState>, key: string, filter: unknown, current: unknown): Entered {
  const entry = isRange(schema, key) && Array.isArray(filter) ? { min: filter[0], max: filter[1] } : filter
  const { value, result: over, error } = isOff(filter) ? unfiltered(schema, key) : readEntry(schema, key, entry)
  if (error !== undefined) return { draft: { filter, over: current } }
  // Keep a draft only if the typed text differs from the value's. Otherwise the table gets the value, as from a link.
  return textOf(filter) === textOf(toFilter(schema, key, over)) ? { value } : { value, draft: { filter, over } }
}

export function stands(draft: Draft, schema: Schema<AnyState>, key: string, current: unknown): boolean {
  return isSame(draft.over, current, definitionAt(schema, key))
}

/** Clearing a key brings back its default. Where that is itself a filter, the field's blank is written if it has one. */
function unfiltered(schema: Schema<AnyState>, key: string): Verdict {
  const cleared = readEntry(schema, key, null)
  const fallback = toFilter(schema, key, cleared.result)
  if (fallback === undefined) return cleared
  const shape = definitionAt(schema, key)?.shape
  const value = shape ? BLANKS[shape] : Array.isArray(fallback) ? [] : ''
  try {
    return { value, result: schema.read(schema.set({ [key]: value })(empty))[key] }
  } catch {
    return cleared
  }
}

function isRange(schema: Schema<AnyState>, key: string): boolean {
  return definitionAt(schema, key)?.shape === 'range'
}

function isOff(filter: unknown): boolean {
  if (Array.isArray(filter)) return filter.every(isEmptied)
  return isData(filter) ? Object.keys(filter).length === 0 : isEmptied(filter)
}

/** What `String` gives, but also for a record, which has no prototype. */
function textOf(filter: unknown): string {
  if (!isData(filter)) return String(filter)
  return Object.values(filter)
    .map((part) => textOf(part ?? ''))
    .join()
}

export function isData(value: unknown): value is AnyState {
  return Array.isArray(value) || (isObject(value) && isPlain(value))
}
