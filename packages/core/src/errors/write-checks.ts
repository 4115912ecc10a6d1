// Advice for a value that a schema refuses to write. In production the error has only its first sentence.
import { describe } from './describe.ts'

// The parts of a field that the advice looks at. Its own types would make a circle of imports.

interface Definition {
  readonly madeBy?: keyof typeof REMEDIES
  readonly inner?: Definition
  readonly converts?: Definition
}

interface PlacedField {
  readonly definition: Definition
  readonly place: {
    write(value: unknown): readonly unknown[]
    read(pieces: readonly unknown[], report: () => undefined): unknown
  }
}

const REMEDIES = {
  custom: 'Make `parse` undo `print`, or pass `rounds: true` to keep the value that comes back',
  json: 'Make the validator restore what JSON loses, as z.coerce.date() does, and leave out what it drops. To keep the value that comes back, use `custom` with `rounds: true`',
}

/** Throws the error of a refused write with its cause, if the value alone does not show that. */
export function refusedWrite(field: PlacedField, value: unknown, message: string): void {
  const maker = makerOf(field.definition)
  const { written, copy } = tryRoundTrip(field, value)
  if (maker) {
    throw new TypeError(`${message}. The value ${describe(value)} ${fateOf(written, copy)}. ${REMEDIES[maker]}`)
  }
  if (typeof value === 'string' && copy != null && typeof copy !== 'string') {
    throw new TypeError(`${message}. Pass ${describe(copy)}, not its text. For what people type, use useSearchForm`)
  }
}

function makerOf(definition: Definition | undefined): Definition['madeBy'] {
  return definition && (definition.madeBy ?? makerOf(definition.inner ?? definition.converts))
}

function tryRoundTrip({ place }: PlacedField, value: unknown): { written?: readonly unknown[]; copy?: unknown } {
  try {
    const written = place.write(value)
    return { written, copy: place.read(written, () => undefined) }
  } catch {
    return {}
  }
}

function fateOf(written: readonly unknown[] | undefined, copy: unknown): string {
  if (!written) return 'cannot be printed'
  if (copy !== undefined) return `would read back as ${describe(copy)}`
  return `would be written as ${describe(written.length === 1 ? written[0] : written)}, which does not read back`
}
