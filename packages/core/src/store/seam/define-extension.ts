import type { ExtensionParts } from '../parts.ts'
import type { Step } from '../rules/step.ts'
import type { Extension, StoreOptions } from '../types.ts'
import type { Hooks } from './types.ts'

/**
 * Wraps `step` in further rules, which call the extensions' hooks. Like `step`, the result is pure and returns effects.
 */
export type Layer = (step: Step, options: StoreOptions) => Step

interface Definition extends Hooks, Pick<ExtensionParts, 'planLink'> {
  /** The layers that its hooks need, innermost first. A store has each layer once, however many extensions name it. */
  readonly layers: readonly Layer[]
}

export function defineExtension(definition: Definition): Extension {
  return { '~extension': { ...definition, extend } satisfies ExtensionParts }
}

export function definitionsIn({ extensions = [] }: StoreOptions): Definition[] {
  return extensions.map((extension) => extension['~extension'] as Definition)
}

/** On a server, extensions do nothing. */
function extend(step: Step, options: StoreOptions): Step {
  if (typeof document === 'undefined') return step
  const layers = new Set(definitionsIn(options).flatMap(({ layers }) => layers))
  return [...layers].reduce((inner, layer) => layer(inner, options), step)
}
