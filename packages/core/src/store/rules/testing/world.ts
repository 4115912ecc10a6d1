import { parse, set } from '../../../params/index.ts'
import { resolveOptions } from '../../options.ts'
import { initialState } from '../state.ts'
import { step } from '../step.ts'
import { canRun } from '../updates.ts'
import { afterLanding, afterResult, beforeGoingBack, beforeInterim, beforeLanding, beforeWrite } from './laws.ts'

/**
 * A browser, a router and a clock around the rules, as plain data that `fork` copies. It does what the shell does, and
 * keeps its own account of each update, by which the laws judge the rules.
 *
 * Each update writes its own serial number, so a value in an address shows which update put it there. One with
 * the option `back` removes its name.
 */
export function createWorld({
  isHistory = false,
  lag = 0,
  callsPerWrite = 1,
  phase = undefined,
  hasIndex = true,
} = {}) {
  const world = {
    /** A history writes before it returns. A router answers later, and others may navigate meanwhile. */
    isHistory,
    callsPerWrite,
    hasIndex,
    now: 0,
    timer: Infinity,
    entries: [
      { path: '/list', query: 'theirs=first', fragment: '', key: -2 },
      { path: '/list', query: 'theirs=x%20y', fragment: '', key: -1 },
    ],
    index: 1,
    traversed: false,
    phase,
    // An adapter may say so of every phase.
    unsure: !!phase,
    rendering: false,
    /** How many navigations others have started, and when and after how many updates they started the last. */
    started: 0,
    startedAt: 0,
    startedAfter: 0,
    /** The write that the router is working on, one that it dropped unanswered, and one that a blocker keeps. */
    write: undefined,
    dropped: undefined,
    kept: undefined,
    writeTimes: [],
    updates: [],
    disposed: false,
    keys: 0,
  }
  const settings = { readable: false, maxLength: 65_536, lag, callsPerWrite, canGoBack: true }
  return { ...world, state: initialState(addressOf(world), settings, 0) }
}

export function fork(world) {
  return { ...world, updates: world.updates.map((update) => ({ ...update })) }
}

export const entryOf = ({ entries, index }) => entries[index]

function addressOf(world) {
  const { phase, unsure, started, rendering, traversed } = world
  const { path, query, fragment, key } = entryOf(world)
  const place = { entry: key, index: world.hasIndex ? world.index : undefined, traversed }
  return { ...place, path, query: phase === 'unknown' ? '' : query, fragment, phase, unsure, started, rendering }
}

export function send(world, event) {
  const [state, effects] = step(world.state, event, world.now)
  const hasGivenUp =
    world.state.write?.move === 'back' &&
    state.write?.id !== world.state.write.id &&
    state.attempts <= world.state.attempts
  world.state = state
  // Nothing tells a Back that was dropped from one that was refused.
  for (const entry of world.updates) if (hasGivenUp && entry.inDroppedBack) entry.refused ||= isPending(entry)
  for (const effect of effects) perform(world, effect)
}

export function look(world, caused = false) {
  if (!world.disposed) send(world, { type: 'address seen', address: addressOf(world), caused })
}

function perform(world, effect) {
  if (effect.type === 'set timer') world.timer = world.now + effect.delay
  if (effect.type === 'run') run(world, world.updates[effect.run - 1], effect.resolvers)
  if (effect.type === 'settle') {
    const { status } = effect.result
    if (status === 'unchanged') markLanded(world, takenUp(world))
    for (const serial of effect.resolvers) {
      afterResult(world, world.updates[serial - 1], effect.result)
      world.updates[serial - 1].result = effect.result
    }
  }
  if (effect.type === 'go back') beforeGoingBack(world)
  if (effect.type === 'write' || effect.type === 'go back') {
    for (const entry of world.updates) entry.inDroppedBack = false
    world.writeTimes = [...world.writeTimes, world.now]
    beforeWrite(world)
    const updates = takenUp(world)
    if (effect.navigation?.interim) beforeInterim(world, effect)
    // Like every navigation, it supersedes the last.
    Object.assign(world, { write: { ...effect, updates }, kept: undefined, phase: undefined, unsure: false })
    if (!isInsideCall(world)) look(world)
  }
}

/** The pending updates that the store no longer keeps waiting. Each was made in a tick of its own. */
function takenUp({ updates, state }) {
  const serials = updates.filter(isPending).map(({ serial }) => serial)
  return serials.filter((serial) => !state.waiting.some(({ tick }) => tick === serial))
}

/** Going Back is never done by the time that the call returns. */
export const isInsideCall = ({ isHistory, write }) => isHistory && write?.type === 'write'

/** Whether an update has run and is still to be written. One with no `name` changes nothing, as a `flush`. */
export function isPending({ name, ran, doomed, refused, landed }) {
  return !!name && ran && !doomed && !refused && !landed
}

export function update(world, name, options) {
  const serial = world.updates.length + 1
  world.updates.push({ serial, name, options, value: options.back ? null : `${serial}`, madeAt: world.now })
  if (canRun(world.state)) return run(world, world.updates.at(-1), [serial])
  world.updates.at(-1).doomed = world.disposed
  send(world, { type: 'postponed', run: serial, resolvers: [serial] })
}

function run(world, entry, resolvers) {
  entry.ran = true
  const value = entry.name ? set(entry.name, entry.value)(world.state.value) : world.state.value
  if (value === world.state.value) entry.name = undefined
  send(world, { type: 'updated', value, options: resolveOptions(entry.options, [], {}), tick: entry.serial, resolvers })
}

/** Lets time pass until the timer is due, and fires it. */
export function tick(world) {
  world.now = Math.max(world.now, world.timer)
  world.timer = Infinity
  look(world)
  send(world, { type: 'timer due' })
}

export function traverse(world, steps) {
  Object.assign(world, { index: world.index + steps, traversed: true })
}

export function push(world, changes) {
  world.entries = [
    ...world.entries.slice(0, world.index + 1),
    { ...entryOf(world), ours: false, ...changes, key: world.keys++ },
  ]
  world.index++
  world.traversed = false
}

export function replace(world, changes) {
  world.entries = world.entries.with(world.index, { ...entryOf(world), ...changes })
  world.traversed = false
}

/** Puts one of the store's writes into the history. */
export function land(world, { type, query, navigation, updates }) {
  if (type === 'go back') traverse(world, -1)
  else {
    beforeLanding(world, parse(query), updates)
    if (navigation.history === 'push') push(world, { query, ours: true })
    else replace(world, { query })
  }
  markLanded(world, updates)
}

function markLanded(world, serials) {
  const updates = serials.map((serial) => world.updates[serial - 1])
  afterLanding(world, updates)
  for (const entry of updates) entry.landed = true
}

export function answer(world, { id }, ending) {
  look(world)
  send(world, { type: 'write ended', id, ending })
}
