import { messageOf, mismatch } from '../errors/messages.ts'
import { empty } from '../params/index.ts'
import { isBlank, isEmptied, isSameValue, tidied, type Definition } from './field.ts'
import type { EndErrors } from './form-types.ts'
import { isObject, isPlain, own } from './objects.ts'
import type { Report } from './place.ts'
import type { Patch, Schema } from './types.ts'

/** What an entry means: a `value` for a patch and the `result` that the state would then hold, or else an `error`. */
export type Verdict =
  | { readonly value: unknown; readonly result: unknown; readonly error?: undefined; readonly ends?: undefined }
  | {
      readonly value?: undefined
      readonly result?: undefined
      readonly error: string
      readonly ends: EndErrors | undefined
    }

/** Reads what an input gave for a key. Text is read as it would be in a link, also inside a list, a range or a record. */
export function readEntry<State>(schema: Schema<State>, key: string, entry: unknown): Verdict {
  const definition = definitionAt(schema, key)
  try {
    const value = readValue(key, definition, entry)
    const written = schema.set({ [key]: value } as Patch<State>)(empty)
    return { value, result: schema.read(written)[key as keyof State] }
  } catch (error) {
    return { error: messageOf(error), ends: endErrorsOf(key, definition, entry) }
  }
}

/** The field of a key. There is none for a key that the schema lacks, or in a schema that was built by hand. */
export function definitionAt<State>(schema: Schema<State>, key: string): Definition<unknown> | undefined {
  const field = own(schema['~fields'] ?? {}, key) as { '~field': Definition<unknown> } | undefined
  return field?.['~field']
}

/** The messages of a range's invalid ends, if it has any. It has none if only its `validate` refused it. */
function endErrorsOf(key: string, definition: Definition<unknown> | undefined, entry: unknown): EndErrors | undefined {
  if (definition?.shape !== 'range' || !isObject(entry)) return undefined
  const messages = ['min', 'max'].flatMap((end) => {
    const message = endErrorOf(`${key}.${end}`, definition.inner!, own(entry, end))
    return message ? [[end, message] as const] : []
  })
  return messages.length > 0 ? Object.fromEntries(messages) : undefined
}

function endErrorOf(subject: string, definition: Definition<unknown>, entry: unknown): string | undefined {
  try {
    const value = tidied(definition, readPart(subject, definition, entry))
    let { expected } = definition
    const copy = readBack(definition, value, (_, reason) => void (expected = reason))
    return value === null || isSameValue(definition, copy ?? null, value)
      ? undefined
      : mismatch(subject, expected, entry)
  } catch (error) {
    return messageOf(error)
  }
}

/** Throws for invalid text. Anything else that is wrong is left as it is, for the schema to refuse. */
function readValue(key: string, definition: Definition<unknown> | undefined, entry: unknown): unknown {
  if (isEmptied(entry)) return null
  if (!definition) return entry
  if (isObject(entry)) return readParts(key, definition, entry)

  const copy = readBack(definition, entry)
  // Vue gives a number for `<input type="number">`, also if the field holds text.
  if (typeof entry !== 'string') return typeof entry === 'number' && typeof copy === 'string' ? copy : entry
  // A string that is already a value of the field, as the form showed it, must not be decoded as if it came from a link.
  if (copy === entry) return entry
  const refuse: Report = (text, expected) => {
    // The message quotes what was typed, not its respelling.
    if (!isBlank(text)) throw new TypeError(mismatch(key, expected, definition.respellEntry ? entry : text))
  }
  const value = definition.read([definition.respellEntry?.(entry, refuse) ?? entry], refuse)
  // Spaces that the field trims away clear it, as an emptied input does.
  return value === '' && isBlank(entry) ? null : (value ?? null)
}

function readParts(key: string, definition: Definition<unknown>, entry: object): unknown {
  if (definition.readParts) return definition.readParts(entry, (field, part) => readPart(key, field, part))
  const { shape, inner } = definition
  if (shape === 'list' && Array.isArray(entry)) {
    return entry.map((item) => readPart(key, inner, item)).filter((item) => item !== null)
  }
  if ((shape !== 'range' && shape !== 'record') || !isPlain(entry)) return entry

  const parts = Object.entries(entry).map(([name, part]) => [name, readPart(key, inner, part)] as const)
  return shape === 'range' && parts.every(([, end]) => end === null) ? null : Object.fromEntries(parts)
}

function readPart(key: string, definition: Definition<unknown> | undefined, part: unknown): unknown {
  return typeof part === 'string' && isBlank(part) ? null : readValue(key, definition, part)
}

function readBack(definition: Definition<unknown>, value: unknown, report: Report = () => undefined): unknown {
  try {
    return definition.read(definition.write(value), report)
  } catch {
    return undefined
  }
}
