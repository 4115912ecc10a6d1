import type { SearchParams } from '../../params/index.ts'
import type { WriteOptions } from '../../params/trail.ts'
import { changedNames } from '../names.ts'
import { combine } from '../options.ts'
import type { Job, Ticket } from './events.ts'

/** An update that the address does not hold yet, or several that were made in one go. */
export interface Pending {
  readonly from: SearchParams
  readonly to: SearchParams
  readonly options: WriteOptions
  readonly madeAt: number
  /** When its debounce ends. */
  readonly due: number
  /** The `id` of someone else's navigation that was under way when it was made. */
  readonly during: number | undefined
  /** The address's `notice` when it was made. */
  readonly notice: unknown
  /** None are left once its promises have been told that it is held. */
  readonly tickets: readonly Ticket[]
  /** Only while it is postponed. It has then changed nothing yet. */
  readonly job?: Job | undefined
}

export function ticketsOf(updates: readonly Pending[]): Ticket[] {
  return updates.flatMap(({ tickets }) => tickets)
}

/** Finding the names takes a pass over the query, so it is left until a navigation calls for them. */
export function namesOf(updates: readonly Pending[]): string[] {
  return updates.flatMap(({ from, to }) => changedNames(from, to))
}

export function changesNothing({ from, to, job }: Pending): boolean {
  return from === to && !job
}

/** Waiting updates are one navigation, which does what any of them asked for. */
export function optionsOf(updates: readonly Pending[]): WriteOptions {
  return updates.map(({ options }) => options).reduce(combine)
}

/** Each debounce starts the wait again, and an update that has none takes the others with it. */
export function dueOf(updates: readonly Pending[]): number {
  return (updates.find(({ options }) => !options.debounce) ?? updates.at(-1))?.due ?? Infinity
}
