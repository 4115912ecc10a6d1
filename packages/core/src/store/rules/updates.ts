// What becomes of an update when it is made.
import { format, type SearchParams } from '../../params/index.ts'
import { combine, DEFAULT_OPTIONS } from '../options.ts'
import { lengthError, lengthOf } from '../query.ts'
import type { Postponed, Updated } from './events.ts'
import { changesNothing, dueOf, type Pending } from './pending.ts'
import { fail, settle } from './results.ts'
import type { Draft, State } from './state.ts'

/** Once 50 updates wait, up to 100 more from one tick are kept as one, so that a flood takes little room and time. */
const FLOOD = 50
const MAX_JOINED = 100

/** An update runs once, at once, on the latest value. Only while the query is unknown does it wait. */
export function canRun({ address, disposed }: State): boolean {
  return address.phase !== 'unknown' && !disposed
}

/** Queues an update that cannot run yet. Until it runs, it counts as one that changes nothing. */
export function postpone(state: Draft, { run, resolvers }: Postponed): void {
  updated(state, { value: state.value, options: DEFAULT_OPTIONS, resolvers, run })
  runPostponed(state)
}

/** Runs the postponed updates, if they can run now. */
export function runPostponed(state: Draft): void {
  if (!canRun(state)) return
  state.waiting = state.waiting.filter(({ run, resolvers }) => {
    if (run) state.effects.push({ type: 'run', run, resolvers })
    return !run
  })
}

export function updated(state: Draft, event: Omit<Updated, 'type'> & Pick<Pending, 'run'>): void {
  const { value, options, tick, resolvers, run } = event
  const { waiting, now, otherNavigation, address } = state
  // The update itself may have disposed of the store.
  if (state.disposed) return settle(state, resolvers, { status: 'cancelled' })
  const error = tooLong(state, value)
  if (error) return fail(state, resolvers, error)

  const update: Pending = {
    options,
    tick,
    resolvers,
    run,
    from: state.value,
    to: value,
    due: now + options.debounce,
    during: otherNavigation?.id,
    notice: address.notice,
  }
  const last = waiting.length < FLOOD ? undefined : waiting.at(-1)
  state.waiting = last && canJoin(last, update) ? waiting.with(-1, joined(last, update)) : [...waiting, update]
  state.value = value
}

function tooLong(state: State, value: SearchParams): RangeError | undefined {
  const { query, address, settings } = state
  // Formatting is slow, so first check an upper bound. The address may spell its pairs longer than `toString` does.
  const atMost = lengthOf(value) + Math.max(0, address.query.length - lengthOf(query))
  if (value === state.value || atMost <= settings.maxLength) return undefined
  return lengthError(format(value, settings), address.query, settings.maxLength)
}

/**
 * Whether two updates can be kept as one. A change never joins an earlier update that changes nothing, since that one
 * gets the result of the current write.
 */
function canJoin(last: Pending, next: Pending): boolean {
  const follows =
    !next.run &&
    last.tick === next.tick &&
    last.to === next.from &&
    last.during === next.during &&
    last.notice === next.notice &&
    (!changesNothing(last) || changesNothing(next))
  return follows && last.resolvers.length < MAX_JOINED
}

function joined(last: Pending, next: Pending): Pending {
  return {
    ...last,
    to: next.to,
    options: combine(last.options, next.options),
    due: dueOf([last, next]),
    resolvers: [...last.resolvers, ...next.resolvers],
  }
}
