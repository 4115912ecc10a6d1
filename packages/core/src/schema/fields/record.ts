import { byMembers, innerOf, isAbsent, isBlank, isEmptied, tidied } from '../field.ts'
import type { CollectionOptions, Definition, Field } from '../field.ts'
import type { Report } from '../place.ts'
import { createPattern } from '../pattern.ts'
import { isObject, isPlain, own } from '../objects.ts'
import { validated } from '../validator.ts'
import { reportAt, spread, type NamedText, type Layout } from './spread.ts'

type Members<T> = Readonly<Record<string, T>>

/**
 * Values under keys that are not known beforehand, `{}` by default. `name` is a pattern, in which `*` is the key.
 *
 * @example
 * const shop = defineSchema({ facets: record(list(text()), { name: 'f.*' }) })
 * shop.read('f.color=red&f.color=blue&f.size=42').facets['color'] // => ['red', 'blue']
 * empty.pipe(shop.toggle(['facets', 'color'], 'red')).toString() // => 'f.color=red'
 */
// @__NO_SIDE_EFFECTS__
export function record<T>(
  field: Field<T | null>,
  options: CollectionOptions<Readonly<Record<string, NoInfer<T>>>> = {},
): Field<Readonly<Record<string, T>>> {
  const inner = innerOf(field, 'record')
  const expected = `a record in which each value is ${inner.expected}`
  const { name, aliases = [] } = options
  const named = name === undefined ? undefined : layoutFor(name)
  const older = aliases.map(layoutFor)

  /** Whether a record keeps its key for this value. Without the others, clearing a facet leaves nothing behind. */
  function isMember(value: unknown): value is T {
    if (Array.isArray(value) && value.length === 0) return !inner.toggle && !inner.cycleSort
    return !isEmptied(value) || (value === '' && inner.read([''], () => undefined) === '')
  }

  function layoutFor(name: string): Required<Layout<Members<T>>> {
    const pattern = createPattern('record', name)

    function read(pieces: readonly NamedText[], report: Report): Members<T> | undefined {
      const groups = new Map<string, string[]>()
      for (const [name, text] of pieces) {
        if (name === pattern.fill('') && isBlank(text)) continue
        if (!groups.get(name)?.push(text)) groups.set(name, [text])
      }
      const members: [string, T][] = []
      let refused = false
      for (const [name, texts] of groups) {
        const value = inner.read(texts, reportAt(name, report))
        if (isMember(value)) members.push([pattern.match(name)!, value])
        refused ||= value === undefined && !texts.every(isBlank)
      }
      // A link with nothing but invalid values does not ask for the empty record.
      if (refused && members.length === 0) return undefined
      const texts = pieces.map(([, text]) => text)
      return validated(toMembers(members), options, texts, report)
    }

    return { names: [], pattern, read }
  }

  const definition: Definition<Members<T>> = {
    options: { ...options, default: options.default ?? toMembers([]) },
    expected,
    shape: 'record',
    inner,
    // No record fits under one name.
    read: ([text = ''], report) => report(text, expected),
    write: () => [],
    place(key, neighbours) {
      const layout = named ?? layoutFor(key)
      const { fill } = layout.pattern
      return spread(neighbours, {
        layouts: [layout, ...older],
        blank: [[fill(''), '']],
        write(members, sorted) {
          const keys = isRecord(members) ? Object.keys(members) : []
          if (sorted) keys.sort()
          return keys.flatMap((member) => inner.write(members[member]!).map((text) => [fill(member), text]))
        },
      })
    },
    same: (members, other) => isRecord(other) && byMembers(inner)(members, other),
    tidy: (value) =>
      isRecord(value)
        ? toMembers(
            Object.entries(value)
              .filter(([, member]) => !inner.clears?.(member))
              .map(([key, member]) => [key.toWellFormed(), tidied(inner, member)] as const)
              .filter(([, member]) => isMember(member) && !isAbsent(inner.options, member)),
          )
        : value,
  }
  if (inner.toggle) {
    definition.toggle = (members, item, on, key = '') => ({
      ...members,
      [key]: inner.toggle!((own(members, key) ?? []) as T, item, on),
    })
  }
  return { '~field': definition }
}

function isRecord(value: unknown): value is object {
  return isObject(value) && isPlain(value)
}

/** With no prototype, `__proto__` and `constructor` are keys like any other. */
function toMembers<T>(pairs: readonly (readonly [string, T])[]): Members<T> {
  const members: Record<string, T> = Object.create(null)
  for (const [key, value] of pairs) members[key] = value
  return Object.freeze(members)
}
