import { rename, setAll, type SearchParams } from '../params/index.ts'
import { definitionOf, isBlank, isEmptied, type Definition, type Field, type Report } from './field.ts'
import { messageOf, mismatch } from './messages.ts'
import { isSame } from './same.ts'
import type { Issue } from './types.ts'

export interface SlotReading {
  readonly value: unknown
  readonly issues: readonly Issue[]
}

/** A field at its place in a schema, where it has a key and names. */
export interface Slot {
  readonly key: string
  /** The current name, then the aliases. */
  readonly names: readonly [string, ...string[]]
  readonly definition: Definition<unknown>
  /** `once` says that nobody else has this query, so that remembering its reading would only cost time. */
  read(params: SearchParams, once?: boolean): SlotReading
  write(params: SearchParams, value: unknown): SearchParams
  /** The standard spelling of what `params` holds for this field; nothing for the default. */
  canonical(params: SearchParams): readonly string[]
}

export function createSlot(key: string, field: Field<unknown>): Slot {
  const definition = definitionOf(field, key)
  const { name = key, aliases = [], keepDefault, default: given = null } = definition.options
  const names = [name, ...aliases] as const
  // Reading an object back makes a frozen copy, and leaves the caller's own alone.
  const fallback = (given && typeof given === 'object' && roundTrip(given).copy) || given
  // `getAll` returns the same array until the name changes, so a field is decoded once for each change of its own.
  const readings = new WeakMap<readonly string[], SlotReading>()

  function decode(texts: readonly string[], report: Report): unknown {
    try {
      return texts.length > 0 ? definition.read(texts, report) : null
    } catch (cause) {
      // Only a mistake in the schema throws, such as an asynchronous validator.
      throw new TypeError(`${key}: ${messageOf(cause)}`, { cause })
    }
  }

  /** The value's texts and the `copy` that they read as, or else what was `expected`. */
  function roundTrip(value: unknown): { texts?: readonly string[]; copy?: unknown; expected?: string } {
    let texts: readonly string[]
    let expected: string | undefined
    try {
      texts = definition.write(value).map((text) => text.toWellFormed())
    } catch {
      return { expected: definition.expected }
    }
    const copy = decode(texts, (_, reason) => (expected ??= reason))
    return !expected && isSame(copy, value, definition)
      ? { texts, copy }
      : { expected: expected ?? definition.expected }
  }

  function nameIn(params: SearchParams): string {
    return names.find((candidate) => params.has(candidate)) ?? name
  }

  function read(params: SearchParams, once?: boolean): SlotReading {
    const source = nameIn(params)
    const texts = params.getAll(source)
    let reading = readings.get(texts)
    if (!reading) {
      const issues: Issue[] = []
      const value = decode(texts, (text, expected) => {
        // Forms submit their empty inputs, which is no mistake.
        if (isBlank(text)) return
        issues.push(Object.freeze({ key, name: source, text, message: mismatch(key, expected, text) }))
      })
      reading = { value: value ?? fallback, issues }
      if (!once) readings.set(texts, reading)
    }
    return reading
  }

  function isDefault(value: unknown): boolean {
    return isSame(value, fallback, definition)
  }

  function spell(value: unknown): readonly string[] {
    if (!keepDefault && isDefault(value)) return []
    const { texts, expected = '' } = roundTrip(value)
    if (texts) return texts
    if (isEmptied(value) || isDefault(value)) return []
    throw new TypeError(mismatch(key, expected, value))
  }

  function write(params: SearchParams, input: unknown): SearchParams {
    const value = isEmptied(input) ? input : (definition.tidy?.(input) ?? input)
    const texts = value === null ? [] : spell(value)
    const renamed = params.pipe(...aliases.map((alias) => rename(alias, name)))
    if (renamed === params && texts.length > 0 && params.has(name)) {
      // The link may hold the same value in a spelling of its own.
      const current = read(params)
      if (current.issues.length === 0 && isSame(current.value, value, definition)) return params
    }
    return setAll(name, texts)(renamed)
  }

  function canonical(params: SearchParams): readonly string[] {
    const { value } = read(params)
    // A validator that transforms may give a value with no spelling but the one it came in.
    return isDefault(value) ? [] : (roundTrip(value).texts ?? params.getAll(nameIn(params)))
  }

  return { key, names, definition, read, write, canonical }
}
