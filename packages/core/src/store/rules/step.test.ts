import * as fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { always, atRest, whenStalled } from './testing/laws.ts'
import { isSilentBack, make, MOVES, possibleMoves } from './testing/moves.ts'
import { createWorld, fork, isInsideCall, tick, update } from './testing/world.ts'

const DEPTH = Number(process.env['FUZZ_DEPTH'] ?? 4)

function after(world, moves) {
  for (const move of moves) make(world, move)
  return world
}

const WRITE = ['update a', 'the timer is due']
const BURST = Array.from({ length: 13 }, () => [...WRITE, 'the write lands']).flat()
const OPEN = ['update b with a push', 'the timer is due', 'the write lands']

function onTheirEntry() {
  const world = after(createWorld(), [...WRITE, 'the write lands', 'a fragment arrives'])
  update(world, 'b', {})
  return after(world, ['the timer is due', 'the write lands'])
}

const STARTS = {
  'a router on an entry that someone else pushed': onTheirEntry,
  'a router on an entry that the store pushed': () => after(createWorld(), OPEN),
  'a history with no index, on such an entry': () => after(createWorld({ isHistory: true, hasIndex: false }), OPEN),
  'a history': () => createWorld({ isHistory: true }),
  'a history that has used up its burst': () => after(createWorld({ isHistory: true, callsPerWrite: 2 }), BURST),
  'a router that does not know its query yet': () => createWorld({ phase: 'unknown' }),
  'a router with a write under way': () => after(createWorld(), WRITE),
  'a router that lags, with a push under way': () =>
    after(createWorld({ lag: 1 }), ['update b with a push', 'the timer is due']),
}

/** Runs the timer for as long as it is set. A history answers meanwhile, and so does a router if it `accepts`. */
function runOut(world, accepts) {
  for (let turns = 0; turns < 1000; turns++) {
    if (world.write && (accepts || isInsideCall(world) || isSilentBack(world))) make(world, 'the write lands')
    else if (world.timer < Infinity) tick(world)
    else return
  }
  throw new Error('Broken: the store comes to rest')
}

/** Checks a world, what becomes of it if nothing ever ends, and then if everything ends well. */
function judge(original) {
  always(original)
  const world = fork(original)
  runOut(world, false)
  whenStalled(world, original.now)
  if (world.phase && !world.write) make(world, world.phase === 'unknown' ? 'the query becomes known' : 'it is refused')
  runOut(world, true)
  atRest(world)
}

function advance(world, move, path) {
  try {
    make(world, move)
    judge(world)
  } catch (error) {
    error.message += `, after: ${path.join(' → ')}`
    throw error
  }
  return world
}

/** Judges every order of up to `depth` moves, and notes the moves that it made. */
function explore(world, depth, made, path = []) {
  for (const move of possibleMoves(world)) {
    made.add(move)
    const next = advance(fork(world), move, [...path, move])
    if (depth > 1) explore(next, depth - 1, made, [...path, move])
  }
}

describe('the laws of a store', () => {
  it.each(Object.keys(STARTS))(`hold for every order of up to ${DEPTH} events on %s`, (name) => {
    expect(() => explore(STARTS[name](), DEPTH, new Set())).not.toThrow()
  })

  it.skipIf(DEPTH < 3)('are tried on every kind of event', () => {
    const made = new Set()
    for (const start of Object.values(STARTS)) explore(start(), 3, made)
    expect([...made].sort()).toEqual(Object.keys(MOVES).sort())
  })

  it.each(Object.keys(STARTS))('hold for random orders of up to 60 events on %s', async (name) => {
    const choices = fc.array(fc.nat(), { maxLength: 60, size: 'max' })
    const walk = (chosen) => {
      const world = STARTS[name]()
      const path = []
      for (const choice of chosen) {
        // Disposal would end most walks early.
        const moves = possibleMoves(world).filter((move) => move !== 'dispose' || path.length > 40)
        path.push(moves[choice % moves.length])
        advance(world, path.at(-1), path)
      }
    }
    await fc.assert(fc.property(choices, (chosen) => void expect(() => walk(chosen)).not.toThrow()))
  })
})
