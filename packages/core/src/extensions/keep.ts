import { check } from '../errors/development.ts'
import { empty, type SearchParams } from '../params/index.ts'
import { fromPairs, pairsOf } from '../params/search-params.ts'
import type { SchemaWith } from '../schema/index.ts'
import { createSlots } from '../schema/slot.ts'
import type { Extension } from '../store/index.ts'
import { defineExtension, only, planLink, withArrivals } from '../store/seam/index.ts'
import type { Addition, Arrival, Hooks, NameTest, PlannedLink } from '../store/seam/index.ts'
import { spellBlank, spellDefault } from './defaults.ts'
import { createGroup } from './group.ts'
import { isAmong } from './pages.ts'

/** The options of `keep`, with a schema. */
export interface KeepOptions<State> {
  /** The keys to carry. Default: all of the schema's. */
  readonly keys?: readonly (keyof State)[] | undefined
  /** The page to carry them to, as the router names it, or a test for several. Default: every page. */
  readonly path?: string | ((path: string) => boolean) | undefined
}

/**
 * Carries each of these names to every other page that a push or replace leads to, unless its address has that name. In
 * a name, `*` stands for any text.
 *
 * @example
 * const open = () => createStore(browserHistory(), { extensions: [keep('lang', 'utm_*')] })
 */
export function keep(...names: readonly string[]): Extension
/**
 * Carries a schema's keys to other pages as one group: a link that has any of their names gets none of the others.
 *
 * @example
 * const period = defineSchema({ from: date(), to: date() })
 * const isReport = (path: string) => path.startsWith('/reports/')
 * const open = () => createStore(browserHistory(), { extensions: [keep(period, { path: isReport })] })
 */
export function keep<State>(schema: SchemaWith<State>, options?: KeepOptions<NoInfer<State>>): Extension
export function keep(...given: readonly unknown[]): Extension {
  const hooks =
    typeof given[0] === 'object' ? keepGroup(...(given as [SchemaWith<unknown>])) : keepNames(given as string[])
  return defineExtension({ ...hooks, planLink, layers: [withArrivals] })
}

function keepNames(names: readonly string[]): Hooks {
  check('keptNames', names)
  const patterns = names.map((name) => name.split('*'))
  const isKept: NameTest = (name) => patterns.some((parts) => fits(name, parts))

  function carry({ link, left, removed }: Arrival): Addition | undefined {
    return (
      left && {
        pairs: only(left.params, (name) => isKept(name) && !link.has(name)),
        decides: (name) => isKept(name) && (left.params.has(name) || !!removed?.includes(name)),
      }
    )
  }

  return {
    carry,
    spellOut(planned) {
      const dropped = droppedBy(planned, carry)
      if (!dropped) return undefined
      // Only the hook's schema can tell a name's default. A field that the link still has needs none.
      const defaults = createSlots(planned.schema?.['~fields'] ?? {})
        .filter(({ place }) => place.get(dropped).length > 0 && place.get(planned.link).length === 0)
        .map(spellDefault)
      const blanks = [...new Set(dropped.keys())]
        .filter((name) => !defaults.some((pairs) => pairs.has(name)))
        .map(spellBlank)
      return fromPairs([...defaults, ...blanks].flatMap((spelled) => pairsOf(spelled)))
    },
  }
}

function keepGroup<State>(schema: SchemaWith<State>, options: KeepOptions<State> = {}): Hooks {
  const { owns, unset, addition } = createGroup('keep', schema, options)

  function carry({ path, link, left, removed = [] }: Arrival): Addition | undefined {
    if (!left || !isAmong(options.path, path) || ![...left.params.keys(), ...removed].some(owns)) return undefined
    return addition(only(link, owns).size > 0 ? empty : only(left.params, owns))
  }

  return { carry, spellOut: (planned) => droppedBy(planned, carry) && unset[0] }
}

/** The kept pairs that a link's change has taken out, and that its arrival would bring back. */
function droppedBy(planned: PlannedLink, carry: Required<Hooks>['carry']): SearchParams | undefined {
  const pairs = planned.staysOnPage ? undefined : carry(planned)?.pairs
  return pairs?.size ? pairs : undefined
}

/** Whether the name is these parts with any text between them. */
function fits(name: string, [first = '', ...rest]: readonly string[]): boolean {
  if (!name.startsWith(first)) return false
  const [next, ...others] = rest
  const tail = name.slice(first.length)
  if (next === undefined) return tail === ''
  if (others.length === 0) return tail.endsWith(next)
  return tail.includes(next) && fits(tail.slice(tail.indexOf(next)), rest)
}
