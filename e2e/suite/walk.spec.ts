import { test } from '../harness/fixtures.ts'
import { scenario } from '../harness/scenarios.ts'
import { expectHasteToChangeNothing, planHaste } from '../harness/walk/haste.ts'
import { parseWalk, planFaultyWalk, planWalk } from '../harness/walk/plan.ts'
import { takeWalk } from '../harness/walk/take.ts'
import { planTrips, takeTrips } from '../harness/walk/trips.ts'

const { WALK, WALKS, FUZZ_SEED = 1 } = process.env

/** As many as `WALKS` says, or else as `usual`. */
function seeds(usual: number): number[] {
  return WALK ? [] : Array.from({ length: Number(WALKS ?? usual) }, (_, index) => Number(FUZZ_SEED) + index)
}

for (const walk of WALK?.split(';') ?? []) {
  test(`the app agrees with its address after ${walk}`, scenario('walk'), ({ app, problems }) =>
    takeWalk(app, parseWalk(walk), problems),
  )
}

for (const seed of seeds(3)) {
  test(`the app agrees with its address throughout walk ${seed}`, scenario('walk'), async ({ app, problems, target }) =>
    takeWalk(app, await planWalk(seed, target), problems),
  )
}

for (const seed of seeds(1)) {
  test(
    `writes survive what the router's own calls do in faulty walk ${seed}`,
    scenario('faults'),
    async ({ app, problems, target }) => takeWalk(app, await planFaultyWalk(seed, target), problems),
  )
}

for (const seed of seeds(1)) {
  test(`haste leaves the same history in walk ${seed}`, scenario('haste'), async ({ app }) =>
    expectHasteToChangeNothing(app, await planHaste(seed)),
  )
}

for (const seed of seeds(1)) {
  test(`kept and remembered names are right after each trip of walk ${seed}`, scenario('trips'), async ({ app }) =>
    takeTrips(app, await planTrips(seed)),
  )
}
