// Puts into words what each step of a store does, and why.
import { equals, format } from '../../params/index.ts'
import { withoutOrigin, withQuery } from '../../params/url-parts.ts'
import type { Effect, Event } from '../rules/events.ts'
import { holdsUntil } from '../rules/holding.ts'
import { hasArrived } from '../rules/addresses.ts'
import { dueOf } from '../rules/pending.ts'
import type { State } from '../rules/state.ts'
import type { Layer } from './define-extension.ts'

export function withNarration(print: (line: string) => void): Layer {
  return (step) => (before, event, now) => {
    const [after, effects] = step(before, event, now)
    const lines = [
      describeEvent(event, before, after),
      ...effects.map((effect) => describeEffect(effect, before, after)),
    ]
    const calls = lines.flatMap((line): Effect[] => (line ? [{ type: 'call', call: () => print(line) }] : []))
    // Print before the other effects, since a write causes further steps, whose lines must come after these.
    return [after, [...calls, ...effects]]
  }
}

function describeEvent(event: Event, before: State, after: State): string | undefined {
  if (event.type === 'updated') return `update to ?${format(event.value)}${reasonToWait(after)}`
  if (event.type === 'postponed') return `update${after.disposed ? '' : ' waits for the router to know its query'}`
  if (after.attempts > before.attempts) return 'the write was lost, and will be made again'
  const { path, query } = after.address
  if (after.address.phase === 'unknown') return undefined
  if (event.type === 'opened' || before.address.phase === 'unknown' || hasArrived(before.address, after.address)) {
    return `at ${withQuery(withoutOrigin(path), query)}`
  }
  if (after.otherNavigation?.id === before.otherNavigation?.id) return undefined
  if (after.otherNavigation) return 'a navigation has started'
  // Id 0 is a navigation that was under way when the store opened. Its start was not logged, so neither is its end.
  return before.otherNavigation?.id === 0 ? undefined : 'the navigation is over'
}

function reasonToWait(state: State): string {
  const { write, waiting, nextWrite, value, query, now } = state
  if (!write && waiting.length === 0) return ''
  if (write) return ', which waits for the write before it'
  if (now < holdsUntil(state)) return ', which waits for a navigation'
  if (equals(value, query)) return ''
  if (now < dueOf(waiting)) return ', which waits for its debounce'
  return now < nextWrite ? ", which waits to keep under the browser's limit" : ''
}

function describeEffect(effect: Effect, before: State, after: State): string | undefined {
  if (effect.type === 'write') return `${effect.navigation.history} ?${effect.query}`
  if (effect.type === 'go back') return 'go Back'
  if (effect.type !== 'settle') return undefined
  const { status, held, error } = effect.result
  if (status === 'failed') return `failed: ${String(error)}`
  if (status === 'blocked')
    return held ? 'blocked: a navigation has held it for 2 s; it is kept' : 'blocked: the router refused it'
  return status === 'cancelled' ? `cancelled: ${reasonToCancel(before, after)}` : status
}

function reasonToCancel(before: State, { disposed, address }: State): string {
  if (disposed) return 'the store is disposed of'
  if (address.path !== before.address.path) return 'the user went to another page'
  if (!hasArrived(before.address, address)) return 'the router dropped it'
  return address.traversed ? 'Back or Forward came after it' : 'a link came after it'
}
