import type { SearchParams } from '../../params/index.ts'
import type { WriteOptions } from '../../params/trail.ts'
import { changedNames } from '../names.ts'
import { combine } from '../options.ts'
import type { Ticket } from './events.ts'

/** An update that has run and that the address does not hold yet, or several that were made in one go. */
export interface Pending {
  readonly from: SearchParams
  readonly to: SearchParams
  readonly options: WriteOptions
  readonly madeAt: number
  /** When its debounce ends. */
  readonly due: number
  /** The `id` of someone else's navigation that was under way when it was made. */
  readonly during: number | undefined
  /** None are left once its promises have been told that it is held. */
  readonly tickets: Tickets | undefined
}

/** A linked list, so that each of a thousand updates in a tick adds its own without copying the others'. */
export interface Tickets {
  readonly last: Ticket
  readonly earlier: Tickets | undefined
}

export function addTicket(earlier: Tickets | undefined, ticket: Ticket | undefined): Tickets | undefined {
  return ticket ? { last: ticket, earlier } : earlier
}

/** The open tickets, oldest first. */
export function ticketsOf(updates: readonly Pending[]): Ticket[] {
  return updates.flatMap(({ tickets }) => {
    const list: Ticket[] = []
    for (let link = tickets; link; link = link.earlier) list.push(link.last)
    return list.reverse()
  })
}

/** Finding the names takes a pass over the query, so it is left until a navigation calls for them. */
export function namesOf(updates: readonly Pending[]): string[] {
  return updates.flatMap(({ from, to }) => changedNames(from, to))
}

export function changesNothing({ from, to }: Pending): boolean {
  return from === to
}

/** Waiting updates are one navigation, which does what any of them asked for. */
export function optionsOf(updates: readonly Pending[]): WriteOptions {
  return updates.map(({ options }) => options).reduce(combine)
}

/** Each debounce starts the wait again, and an update that has none takes the others with it. */
export function dueOf(updates: readonly Pending[]): number {
  return (updates.find(({ options }) => !options.debounce) ?? updates.at(-1))?.due ?? Infinity
}
