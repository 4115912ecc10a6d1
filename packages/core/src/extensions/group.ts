import { check } from '../errors/development.ts'
import type { SearchParams } from '../params/index.ts'
import type { SchemaWith } from '../schema/index.ts'
import { namesOf } from '../schema/names.ts'
import { createSlots } from '../schema/slot.ts'
import { optionsAskedBy, type Addition, type NameTest } from '../store/seam/index.ts'
import { spellBlank, spellDefault } from './defaults.ts'

/** Some keys of a schema, which an extension adds to a link only if that has none of them. */
export interface Group {
  readonly keyOf: (name: string) => string | undefined
  /** Whether a name belongs to one of the keys, also as an alias or by a pattern. */
  readonly owns: NameTest
  /** For each key, the pairs that say in a link that it is unset. The best spelling, by `flaws` below, comes first. */
  readonly unset: readonly SearchParams[]
  /** These pairs of its keys, to be written as the schema's `writes` say. */
  readonly addition: (pairs: SearchParams) => Addition
}

export function createGroup<State>(
  extension: 'keep' | 'remember',
  schema: SchemaWith<State>,
  options: { readonly keys?: readonly (keyof State)[] | undefined },
): Group {
  check('group', extension, schema, options)
  const keys = (options.keys ?? schema['~keys']) as readonly (keyof State & string)[]
  const { keyOf } = namesOf(schema)
  const owns: NameTest = (name) => keys.includes(keyOf(name) as keyof State & string)

  // Prefer pairs that read as the default, which a blank `text` does not. Then prefer `page=1` to a blank such as `q=`.
  const flaws = (pairs: SearchParams): number => schema.canonical(pairs).size + Number(`${pairs}`.endsWith('='))
  const slots = createSlots(schema['~fields'] ?? {})
  const unset = keys
    .map((key) => {
      const slot = slots.find((other) => other.key === key)
      return slot ? spellDefault(slot) : spellBlank(key)
    })
    .sort((a, b) => flaws(a) - flaws(b))

  function addition(pairs: SearchParams): Addition {
    // Run a reset of the keys only to collect their `writes`, which say whether loaders must rerun.
    return { pairs, decides: owns, shallow: optionsAskedBy(schema.reset(...keys), pairs).shallow }
  }

  return { keyOf, owns, unset, addition }
}
