import { messageOf, mismatch } from '../errors/messages.ts'
import { empty } from '../params/index.ts'
import { isBlank, isEmptied, type Definition } from '../schema/field.ts'
import type { Patch, Schema } from '../schema/index.ts'
import { isObject, isPlain, own } from '../schema/same.ts'

/** What an entry means: a `value` for a patch and the `result` that the state would then hold, or else an `error`. */
export type Verdict =
  | { readonly value: unknown; readonly result: unknown; readonly error?: undefined }
  | { readonly value?: undefined; readonly result?: undefined; readonly error: string }

/** Reads what an input gave for a key. Text is read as it would be in a link, also inside a list, a range or a record. */
export function readEntry<State>(schema: Schema<State>, key: string, entry: unknown): Verdict {
  try {
    const value = convert(key, definitionAt(schema, key), entry)
    const written = schema.set({ [key]: value } as Patch<State>)(empty)
    return { value, result: schema.read(written)[key as keyof State] }
  } catch (error) {
    return { error: messageOf(error) }
  }
}

/** Nothing for a key that the schema lacks, or a schema that was built by hand. */
export function definitionAt<State>(schema: Schema<State>, key: string): Definition<unknown> | undefined {
  const field = own(schema['~fields'] ?? {}, key) as { '~field': Definition<unknown> } | undefined
  return field?.['~field']
}

/** Throws for invalid text. Anything else that is wrong is left as it is, for the schema to refuse. */
function convert(key: string, definition: Definition<unknown> | undefined, entry: unknown): unknown {
  if (isEmptied(entry)) return null
  if (!definition) return entry
  if (isObject(entry)) return convertParts(key, definition, entry)

  const copy = readBack(definition, entry)
  // Vue gives a number for `<input type="number">`, also if the field holds text.
  if (typeof entry !== 'string') return typeof entry === 'number' && typeof copy === 'string' ? copy : entry
  // The form shows values, so a string that is one must not be decoded again.
  if (copy === entry) return entry
  const value = definition.read([entry], (text, expected) => {
    if (!isBlank(text)) throw new TypeError(mismatch(key, expected, text))
  })
  return value ?? null
}

function convertParts(key: string, { shape, inner }: Definition<unknown>, entry: object): unknown {
  const convertPart = (part: unknown) => (typeof part === 'string' && isBlank(part) ? null : convert(key, inner, part))
  if (shape === 'list' && Array.isArray(entry)) return entry.map(convertPart).filter((item) => item !== null)
  if ((shape !== 'range' && shape !== 'record') || !isPlain(entry)) return entry

  const parts = Object.entries(entry).map(([name, part]) => [name, convertPart(part)] as const)
  return shape === 'range' && parts.every(([, end]) => end === null) ? null : Object.fromEntries(parts)
}

function readBack(definition: Definition<unknown>, value: unknown): unknown {
  try {
    return definition.read(definition.write(value), () => {})
  } catch {
    return undefined
  }
}
