// What must hold of a store, whatever happens to it. These read the world's own account, and of the state only its snapshot.
import { equals, parse } from '../../../params/index.ts'
import { snapshotOf } from '../snapshot.ts'

function demand(holds, law) {
  if (!holds) throw new Error(`Broken: ${law}`)
}

const addressQuery = ({ entries, index }) => parse(entries[index].query)
const isLive = ({ name, ran, doomed, refused }) => !!name && ran && !doomed && !refused

export function beforeWrite({ write, phase, unsure, startedAt, now, disposed, writeTimes, callsPerWrite }) {
  demand(!disposed, 'a disposed store writes nothing')
  demand(!write, 'there is one write at a time')
  demand(!phase || (phase !== 'unknown' && unsure && now >= startedAt + 800), 'no write interrupts a navigation')
  const isPaced = (time, index) => (writeTimes.length - 1 - index) * callsPerWrite <= 25 + (now - time) / 200
  demand(writeTimes.every(isPaced), 'the pace limit holds')
}

export function beforeInterim({ state }, { query, navigation }) {
  demand(navigation.shallow && !navigation.scroll, 'an interim write loads nothing')
  demand(!equals(snapshotOf(state).params, parse(query)), 'another write follows an interim one')
}

export function beforeGoingBack({ entries, index, state }) {
  const theirs = snapshotOf(state).params.get('theirs')
  demand(parse(entries[index - 1]?.query ?? '').get('theirs') === theirs, "someone else's names are kept")
  demand(entries[index].ours && entries[index - 1].path === entries[index].path, "only the store's own push is undone")
}

export function afterLanding(world, updates) {
  const isLast = (update) => updates.findLast(({ name }) => name === update.name) === update
  demand(
    updates.filter(isLast).every(({ name, value }) => addressQuery(world).get(name) === value),
    'a write holds its updates',
  )
}

export function beforeLanding(world, after, serials) {
  const before = addressQuery(world)
  demand(after.get('theirs') === before.get('theirs'), "someone else's names are kept")
  for (const name of ['a', 'b'].filter((other) => after.get(other) !== before.get(other))) {
    const update = world.updates.findLast(
      ({ serial, name: own, value }) =>
        own === name && value === after.get(name) && (value || serials.includes(serial)),
    )
    // A write that was under way as the store was disposed of cannot be called back.
    demand(update && (!update.doomed || world.disposed), 'nothing is written to another path or entry')
    demand(!update.refused, 'a refused change is undone')
    const isNewer = (other) => other.name === name && other.serial > update.serial && other.landed && !other.doomed
    demand(!world.updates.some(isNewer), 'an older write never beats a newer one')
  }
}

export function afterResult({ now }, update, { status, held }) {
  demand(!update.result, 'a promise settles only once')
  if (held) return demand(now >= update.madeAt + 2000, 'an update is held only after 2 s')
  if (!update.name) return
  const cause = {
    written: update.landed,
    unchanged: update.landed,
    cancelled: update.doomed,
    blocked: update.refused,
    failed: update.refused,
  }
  demand(cause[status], status === 'cancelled' ? 'no input is lost while the user stays' : `"${status}" is true`)
}

export function always({ state, updates }) {
  for (const name of ['a', 'b']) {
    const last = updates.findLast((update) => update.name === name && isLive(update))
    if (last && !last.landed) {
      demand(snapshotOf(state).params.get(name) === last.value, 'no input is lost while the user stays')
    }
  }
}

/** `world` has been left alone since the time `since`, with whatever was loading still loading. */
export function whenStalled({ updates, write, now }, since) {
  const isWithRouter = ({ serial, name }) => !!write && (!name || write.updates.includes(serial))
  demand(
    updates.every((update) => update.result || isWithRouter(update)),
    'every promise settles',
  )
  // The longest wait: for a dropped write or Back, before it is tried again, and then behind that try.
  demand(now - since <= 2000 + 2000 + 2000, 'every promise settles in bounded time')
}

/** Every navigation has ended, and the router has accepted every write. */
export function atRest(world) {
  const { params, settled = params, pending } = snapshotOf(world.state)
  demand(
    world.updates.every(({ result }) => result),
    'every promise settles',
  )
  demand(
    world.updates.filter(isLive).every(({ landed }) => landed),
    'no input is lost while the user stays',
  )
  if (world.disposed) return
  const query = addressQuery(world)
  demand(equals(params, query) && equals(settled, query) && !pending, 'at rest the value equals the address')
}
