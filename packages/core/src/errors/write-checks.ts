// Advice for a value that a schema refuses to write. In production the error has only its first sentence.
import { describe } from './describe.ts'
import { kindOf } from './kind-of.ts'

// The parts of a field that the advice looks at. Its own types would make a circle of imports.

interface Reader {
  read(pieces: readonly unknown[], report: () => undefined): unknown
}

interface Definition extends Reader {
  readonly madeBy?: Maker
  readonly inner?: Definition
  readonly converts?: Definition
}

interface PlacedField {
  readonly definition: Definition
  readonly place: Reader & { write(value: unknown): readonly unknown[] }
}

const REMEDIES = {
  custom: 'make `parse` undo `print`, or pass `rounds: true` to keep the value that comes back',
  json: 'make the validator restore what JSON loses, as z.coerce.date() does, and leave out what it drops. To keep the value that comes back, use `custom` with `rounds: true`',
  convert: 'make `from` undo `to`, and give `from` the types that it takes',
  union: 'list its field before any that would take its text, such as text()',
}

type Maker = keyof typeof REMEDIES

/** Throws the error of a refused write with its cause, if the value alone does not show that. */
export function refusedWrite(field: PlacedField, value: unknown, message: string): void {
  const maker = makerOf(field.definition)
  const advice = maker ? lossAdvice(field, value, maker) : typeAdvice(field, value)
  if (advice) throw new TypeError(`${message}. ${advice}`)
}

/** The innermost field wins, so that a converted `custom` gets the advice for `custom`. */
function makerOf(definition: Definition | undefined): Maker | undefined {
  return definition && (makerOf(definition.inner ?? definition.converts) ?? definition.madeBy)
}

/** Shows what a value that looks valid loses on its way through the link. */
function lossAdvice({ place }: PlacedField, value: unknown, maker: Maker): string | undefined {
  const written = tryWrite(place, value)
  const copy = written && tryRead(place, written)
  const subject = `The value ${describe(value)}`
  if (copy !== undefined) return `${subject} would read back as ${describe(copy)}. To write it, ${REMEDIES[maker]}`

  // Nothing came back. Unless `print` or JSON may have spoiled the value, it is simply invalid.
  if (maker !== 'custom' && (maker !== 'json' || survivesJson(value))) return undefined
  const text = written?.length === 1 ? written[0] : written
  const fate = written ? `would be written as ${describe(text)}, which does not read back` : 'cannot be printed'
  return `${subject} ${fate}. If it is valid, ${REMEDIES[maker]}`
}

function survivesJson(value: unknown): boolean {
  try {
    return describe(JSON.parse(JSON.stringify(value))) === describe(value)
  } catch {
    return false
  }
}

/** A value of the wrong type may look right in the message, which shows a `Date` and its text alike. */
function typeAdvice({ definition, place }: PlacedField, value: unknown): string | undefined {
  const written = tryWrite(place, value)
  if (kindOf(value) === 'Date' && written?.[0] === String(value)) {
    return 'That is a Date, which only instant and localDate hold. date and localDateTime hold text'
  }
  const meant = typeof value === 'string' ? tryRead(definition, [value]) : written && tryRead(place, written)
  if (meant == null || !differsInType(value, meant)) return undefined
  return `Pass ${describe(meant)}, since a write converts nothing. For what people type, use useSearchForm`
}

function differsInType(value: unknown, meant: unknown): boolean {
  if (kindOf(value) !== kindOf(meant)) return true
  if (typeof value !== 'object' || value === null) return false
  return Object.entries(meant as object).some(
    ([key, part]) => part !== null && differsInType(Reflect.get(value, key), part),
  )
}

function tryWrite(place: PlacedField['place'], value: unknown): readonly unknown[] | undefined {
  try {
    return place.write(value)
  } catch {
    return undefined
  }
}

/** `undefined` if any part is refused. */
function tryRead(reader: Reader, pieces: readonly unknown[]): unknown {
  let isRefused = false
  const value = reader.read(pieces, () => void (isRefused = true))
  return isRefused ? undefined : value
}
