import { test } from '../harness/fixtures.ts'
import { scenario } from '../harness/scenarios.ts'
import { parseWalk, planWalk } from '../harness/walk/plan.ts'
import { takeWalk } from '../harness/walk/take.ts'

const { WALK, WALKS = 3, FUZZ_SEED = 1 } = process.env

if (WALK) {
  for (const walk of WALK.split(';')) {
    test(`the app agrees with its address after ${walk}`, scenario('walk'), ({ app, problems }) =>
      takeWalk(app, parseWalk(walk), problems),
    )
  }
} else {
  for (let seed = Number(FUZZ_SEED); seed < Number(FUZZ_SEED) + Number(WALKS); seed++) {
    test(
      `the app agrees with its address throughout walk ${seed}`,
      scenario('walk'),
      async ({ app, problems, target }) => takeWalk(app, await planWalk(seed, target), problems),
    )
  }
}
