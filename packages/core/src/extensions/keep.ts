import type { SearchParams } from '../params/index.ts'
import { fromPairs, pairsOf } from '../params/search-params.ts'
import type { Extension } from '../store/index.ts'
import type { ExtensionParts } from '../store/parts.ts'
import { adding } from './adding.ts'

/**
 * Carries these names to every other page that a push or replace leads to, unless its address has them. In a name, `*`
 * stands for any text.
 *
 * @example
 * const open = () => createStore(browserHistory(), { extensions: [keep('lang', 'utm_*')] })
 */
export function keep(...names: readonly string[]): Extension {
  const patterns = names.map((name) => name.split('*'))

  function carry(from: SearchParams, to: SearchParams): SearchParams {
    const present = new Set(to.keys())
    const isCarried = (name: string): boolean => !present.has(name) && patterns.some((parts) => fits(name, parts))
    return fromPairs(pairsOf(from).filter(({ name }) => isCarried(name)))
  }

  const wrap: ExtensionParts['wrap'] = (step, { shallow }) =>
    adding(step, ({ left, params }) => left && { pairs: carry(left, params), shallow })
  return { '~extension': { wrap, carry } satisfies ExtensionParts }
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
