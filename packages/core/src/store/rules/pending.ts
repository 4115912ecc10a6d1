import type { SearchParams } from '../../params/index.ts'
import { changedNames } from '../names.ts'
import { combine, type ResolvedOptions } from '../options.ts'
import type { Resolver, RunUpdate } from './events.ts'

/** An update that the address does not hold yet, or several that were made in one tick. */
export interface Pending {
  readonly from: SearchParams
  readonly to: SearchParams
  readonly options: ResolvedOptions
  /** The same for updates that were made in one tick. */
  readonly tick: unknown
  /** When its debounce ends. */
  readonly due: number
  /** The `id` of someone else's navigation that was under way when it was made. */
  readonly during: number | undefined
  /** The address's `notice` when it was made. */
  readonly notice: unknown
  /** Empty once the update's promises have been resolved as `held`. */
  readonly resolvers: readonly Resolver[]
  /** Only after an interim write: the query that stays the settled one until this update has been written too. */
  readonly settled?: SearchParams
  /** Only while it is postponed. It has then changed nothing yet. */
  readonly run?: RunUpdate | undefined
}

export function resolversOf(updates: readonly Pending[]): Resolver[] {
  return updates.flatMap(({ resolvers }) => resolvers)
}

/** Finding the names takes a pass over the query, so it is left until a navigation calls for them. */
export function namesOf(updates: readonly Pending[]): string[] {
  return updates.flatMap(({ from, to }) => changedNames(from, to))
}

export function changesNothing({ from, to, run }: Pending): boolean {
  return from === to && !run
}

/** Updates that are written together are one navigation, which does what any of them asked for. */
export function optionsOf(updates: readonly Pending[]): ResolvedOptions {
  return updates.map(({ options }) => options).reduce(combine)
}

/** When these updates are due. Each debounced update restarts the wait, and one with no debounce ends it for all. */
export function dueOf(updates: readonly Pending[]): number {
  return (updates.find(({ options }) => !options.debounce) ?? updates.at(-1))?.due ?? Infinity
}
