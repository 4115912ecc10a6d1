import type { SearchParams } from '../params/index.ts'
import type { Navigation } from './adapter.ts'
import type { WriteOptions } from '../params/trail.ts'
import type { WriteResult } from './types.ts'

/** An update that has run, and that the URL does not hold yet. */
export interface Pending {
  readonly options: WriteOptions
  /** When its debounce ends; 0 if it has none. */
  readonly due: number
  /** Someone else's navigation that was under way when it was made. */
  readonly during: object | undefined
  readonly settle: (result: WriteResult) => void
  /** The names that it changed. Finding them takes a pass over the query, so a tick's last update has them for all. */
  names?: readonly string[]
}

/** Updates that the adapter is writing, as one navigation. */
export interface Flight {
  readonly updates: Pending[]
  readonly to: SearchParams
  /** Whether someone else has navigated since, or begun to. A write that then ends with no effect was not refused. */
  overtaken?: boolean
}

/** What any of the updates asks for is done. */
export function navigationOf(updates: readonly Pending[]): Navigation {
  return {
    history: updates.some(({ options }) => options.history === 'push') ? 'push' : 'replace',
    scroll: updates.some(({ options }) => options.scroll),
    shallow: updates.every(({ options }) => options.shallow ?? true),
  }
}

/** Each debounce starts the wait again, and an update that has none takes the others with it. */
export function dueOf(updates: readonly Pending[]): number {
  return updates.every(({ due }) => due) ? updates.at(-1)!.due : 0
}

export function namesOf(updates: readonly Pending[]): string[] {
  return updates.flatMap(({ names = [] }) => names)
}
