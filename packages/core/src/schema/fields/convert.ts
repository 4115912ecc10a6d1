import { check } from '../../errors/development.ts'
import { messageOf, shorten } from '../../errors/messages.ts'
import { isSameValue, tidied, type Definition, type Field } from '../field.ts'
import type { Place, Report } from '../place.ts'
import { byContent, isSame } from '../same.ts'
import { frozenCopy } from './frozen-copy.ts'
import { isNothing } from './part.ts'

/** The two directions of `convert`. Both must depend on their argument alone. */
export interface Conversion<Inner, Outer> {
  /** The state's value for the field's own. If the field has no default, it gets `null` for an absent name. */
  readonly to: (value: Inner) => Outer
  /** The field's own value for one that is written. `null` clears the key. */
  readonly from: (value: NonNullable<Outer>) => Inner | null
}

// Enough for the versions that a page shows at once, such as its live and settled states and those of its links.
const MOST_KEPT = 16

/**
 * A field whose value has another shape, such as the one that a component takes. The URL, the names and the issues
 * are the inner field's.
 *
 * @example
 * const price = convert(range(number(), { default: { min: 0, max: 500 } }), {
 *   to: ({ min, max }) => [min ?? 0, max ?? 500],
 *   from: ([min = null, max = null]) => ({ min, max }),
 * })
 * defineSchema({ price }).read('price=50..').price // => [50, 500]
 */
export function convert<Inner, Outer>(field: Field<Inner>, conversion: Conversion<Inner, Outer>): Field<Outer>
// @__NO_SIDE_EFFECTS__
export function convert(field: Field<unknown>, conversion: Conversion<unknown, unknown>): Field<unknown> {
  check('field', field, 'convert')
  check('conversion', conversion)
  const inner = field['~field']
  const { to } = conversion
  const from = (value: unknown): unknown => (value == null ? value : tidied(inner, conversion.from(value)))

  const recent: { readonly read: unknown; readonly converted: unknown }[] = []

  /** `to`, which gives the same frozen object for equal values, so that a component that takes it does not render again. */
  function convertOnce(read: unknown): unknown {
    const known = recent.find((kept) => isSameValue(inner, kept.read, read))
    if (known) return known.converted
    const converted = frozenCopy(to(read))
    if (recent.unshift({ read, converted }) > MOST_KEPT) recent.pop()
    return converted
  }

  /** Converts what the inner field has read. If `to` throws, the text is invalid. */
  function convertRead(read: unknown, report: Report): unknown {
    try {
      return read === undefined ? read : convertOnce(read)
    } catch (error) {
      return report(inner.write(read).join() || JSON.stringify(read), `a valid value (${shorten(messageOf(error))})`)
    }
  }

  function meansNothing(value: NonNullable<unknown>): boolean {
    // To a `nullable` field, `null` is a value.
    return (!inner.becomesNull && isNothing(inner, conversion.from(value))) || to(from(value)) === null
  }

  const write = (value: unknown): readonly string[] => inner.write(from(value))
  const definition: Definition<unknown> = {
    options: {
      ...inner.options,
      default: unlessThrown(() => frozenCopy(to(tidied(inner, inner.options.default ?? null)))),
    },
    expected: `a value that \`from\` turns into ${inner.expected}`,
    read: (texts, report) => convertRead(inner.read(texts, report), report),
    write,
    converts: inner,
    madeBy: 'convert',
    same: byContent(write),
    tidy: (value) => unlessThrown(() => to(from(value))),
    clears: (value) => !!unlessThrown(() => meansNothing(value!)),
    readParts(entry, readPart) {
      const given = unlessThrown(() => conversion.from(entry))
      if (given == null) return entry
      const value = readPart(inner, given)
      return value === null ? value : (unlessThrown(() => to(value)) ?? entry)
    },
  }
  if (inner.becomesNull) definition.becomesNull = (value) => !!unlessThrown(() => inner.becomesNull!(from(value)))
  if (inner.respellEntry) definition.respellEntry = inner.respellEntry
  if (inner.shape === 'list') definition.toggle = toggle
  if (inner.place) {
    definition.place = (...given): Place<unknown> => {
      const place = inner.place!(...given)
      return {
        ...place,
        read: (pieces, report) => convertRead(place.read(pieces, report), report),
        write: (value, sorted) => place.write(from(value), sorted),
      }
    }
  }
  return { '~field': definition }
}

/** A value that `to` or `from` cannot take is left as it is, and the schema then refuses it. */
function unlessThrown<T>(run: () => T): T | undefined {
  try {
    return run()
  } catch {
    return undefined
  }
}

function toggle(items: readonly unknown[], item: unknown, on: boolean | undefined): readonly unknown[] {
  const others = items.filter((other) => !isSame(other, item))
  const isPresent = others.length < items.length
  if (!(on ?? !isPresent)) return others
  return isPresent ? items : [...items, item]
}
