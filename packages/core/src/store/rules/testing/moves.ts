// All that can happen to a store. Each move says when it is possible, and changes a world.
import { parse, set, updateUrl } from '../../../params/index.ts'
import { haveSameValues } from '../../names.ts'
import { answer, entryOf, isInsideCall, land, look, push, replace, send, tick, traverse, update } from './world.ts'

const always = () => true
const isKnown = ({ phase }) => phase !== 'unknown'
const isLoading = ({ phase, write }) => phase === 'busy' && !write
const isGoingBack = ({ write }) => write?.type === 'go back'
/** A browser goes Back, or starts to, long before the store would give up. */
export const isSilentBack = (world) => isGoingBack(world) && !world.phase
const isRouterWriting = ({ write, isHistory }) => write?.type === 'write' && !isHistory

/** Someone else starts a navigation, which makes a router drop the write that it was working on. */
function start(world, unsure) {
  if (isGoingBack(world)) for (const serial of take(world).updates) world.updates[serial - 1].inDroppedBack = true
  Object.assign(world, { dropped: world.write ?? world.dropped, write: undefined, kept: undefined })
  Object.assign(world, { phase: 'busy', unsure, startedAt: world.now, startedAfter: world.updates.length })
  world.started++
}

/** Ends the navigation that is loading, or else makes one that arrives at once. Only a doomed update may be cancelled. */
const arriving = (go) => (world) => {
  if (!isLoading(world)) start(world, false)
  const from = entryOf(world)
  go(world)
  const to = entryOf(world)
  // The user's own Back may take the place of the store's.
  const { write: sent } = world.state
  if (world.traversed && sent?.move === 'back' && to.path === from.path && haveSameValues(parse(to.query), sent.to)) {
    for (const entry of world.updates) entry.landed ||= entry.inDroppedBack
    return end(world)
  }
  const onlyFragment = to.fragment !== from.fragment && to.query === from.query
  const doomed = to.path !== from.path ? Infinity : to.key !== from.key && !onlyFragment ? world.startedAfter : 0
  for (const entry of world.updates.slice(0, doomed)) if (entry.ran) entry.doomed = true
  end(world)
}

function end(world) {
  Object.assign(world, { phase: undefined, unsure: false })
  look(world)
}

function take(world) {
  const { write } = world
  world.write = undefined
  return write
}

function accept(world) {
  const write = take(world)
  land(world, write)
  if (write.type === 'go back') return end(world)
  look(world, world.isHistory)
  answer(world, write, world.isHistory ? 'returned' : undefined)
}

const refusing = (ending) => (world) => {
  const write = take(world)
  for (const serial of write.updates) world.updates[serial - 1].refused = true
  answer(world, write, ending)
  // Nobody gets in between a router's silence and the end of its lag.
  while (world.state.write?.id === write.id) tick(world)
  return write
}

function refuseBack(world) {
  for (const serial of take(world).updates) world.updates[serial - 1].refused = true
  end(world)
  const { write: sent } = world.state
  while (sent && world.state.write?.id === sent.id) tick(world)
}

function wait(world, milliseconds) {
  const until = world.now + milliseconds
  while (world.timer <= until && !isInsideCall(world) && !isSilentBack(world)) tick(world)
  if (!isInsideCall(world) && !isSilentBack(world)) world.now = until
}

const theirs = (world) => `theirs=${world.started}`

export const MOVES = {
  'update a': [always, (world) => update(world, 'a', {})],
  'update a with a debounce': [always, (world) => update(world, 'a', { debounce: 300 })],
  'update b with a push': [always, (world) => update(world, 'b', { history: 'push' })],
  'remove b, going Back': [always, (world) => update(world, 'b', { history: 'push', back: true })],
  flush: [({ updates }) => updates.length > 0, (world) => update(world, undefined, {})],
  'the timer is due': [(world) => world.timer < Infinity && !isSilentBack(world), tick],
  '1.5 s pass': [(world) => world.updates.length > 0 && !isSilentBack(world), (world) => wait(world, 1500)],

  'the query becomes known': [(world) => !isKnown(world), end],
  'a navigation starts': [isKnown, (world) => (start(world, false), look(world))],
  'one starts that may never end': [isKnown, (world) => (start(world, true), look(world))],
  'it is refused': [isLoading, end],
  'another page arrives': [
    isKnown,
    arriving((world) => push(world, { path: `/${world.started}`, query: theirs(world) })),
  ],
  'a push arrives': [isKnown, arriving((world) => push(world, { query: theirs(world) }))],
  'Back arrives': [(world) => isKnown(world) && world.index > 0, arriving((world) => traverse(world, -1))],
  'Forward arrives': [
    (world) => isKnown(world) && world.index < world.entries.length - 1,
    arriving((world) => traverse(world, 1)),
  ],
  'a replace arrives': [
    isKnown,
    arriving((world) =>
      replace(world, { query: updateUrl(`?${entryOf(world).query}`, set('theirs', world.started)).slice(1) }),
    ),
  ],
  'a fragment arrives': [isKnown, arriving((world) => push(world, { fragment: `#${world.started}` }))],

  'the write lands': [({ write }) => !!write, accept],
  'the write lands, and is slow to show': [isRouterWriting, (world) => ((world.rendering = true), accept(world))],
  'the page shows it': [({ rendering }) => rendering, (world) => ((world.rendering = false), look(world))],
  'the write is ignored': [isInsideCall, (world) => answer(world, take(world), 'returned')],
  'the write is refused': [isRouterWriting, refusing('blocked')],
  'the write is rejected': [isRouterWriting, refusing('rejected')],
  'a blocker keeps the write, in silence': [
    isRouterWriting,
    (world) => {
      const write = refusing(undefined)(world)
      if (!world.write) world.kept = write
    },
  ],
  "the store's Back starts to load": [
    isSilentBack,
    (world) => {
      Object.assign(world, { phase: 'busy', started: world.started + 1 })
      look(world)
    },
  ],
  "the store's Back is refused": [isGoingBack, refuseBack],
  'the kept write lands late': [
    ({ kept }) => !!kept,
    (world) => {
      const { query, navigation } = world.kept
      arriving(() => (navigation.history === 'push' ? push : replace)(world, { query }))(world)
    },
  ],
  'a dropped write is answered late': [
    ({ dropped }) => !!dropped,
    (world) => {
      const { dropped } = world
      world.dropped = undefined
      answer(world, dropped, 'cancelled')
    },
  ],

  dispose: [
    ({ disposed }) => !disposed,
    (world) => {
      world.disposed = true
      for (const entry of world.updates) entry.doomed = true
      send(world, { type: 'disposed' })
    },
  ],
}

/** The names of the moves that can come next. Nothing comes between a history's write and its end. */
export function possibleMoves(world) {
  const names = Object.keys(MOVES).filter((name) => MOVES[name][0](world))
  return isInsideCall(world) ? names.filter((name) => name.startsWith('the write')) : names
}

export function make(world, name) {
  MOVES[name][1](world)
}
