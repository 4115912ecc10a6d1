import * as fc from 'fast-check'
import type { Target } from '../target.ts'
import { KINDS, type Kind, type KindName } from './steps.ts'

export interface Step {
  readonly kind: KindName
  /** The milliseconds that loaders, guards, actions and server components take from this step on. */
  readonly latency: number
  /** The milliseconds until the next step. */
  readonly pause: number
}

/** Bursts of steps. After each burst, the app comes to rest. */
export type Walk = readonly (readonly Step[])[]

const NAMES = Object.keys(KINDS) as KindName[]
const kindOf = (name: KindName): Kind => KINDS[name]

function anyStep(names: readonly KindName[], { walkHas = [], walkOmits = [] }: Target): fc.Arbitrary<Step> {
  const kinds = names
    .map((name) => ({ name, ...kindOf(name) }))
    .filter(({ name, needs, weight }) => weight > 0 && (!needs || walkHas.includes(needs)) && !walkOmits.includes(name))
    .map(({ name, weight }) => ({ arbitrary: fc.constant(name), weight }))
  return fc.record({
    kind: fc.oneof(...kinds),
    // The longest outlasts the 800 ms that a write waits for a navigation of which nothing more may be heard.
    latency: fc.constantFrom(0, 0, 30, 30, 150, 150, 300, 300, 900),
    pause: fc.constantFrom(0, 20, 80, 200),
  })
}

/** The same seed gives the same value. */
export async function draw<T>(arbitrary: fc.Arbitrary<T>, seed: number): Promise<T> {
  const [sample] = await fc.sample(fc.noBias(arbitrary), { seed, numRuns: 1 })
  return sample!
}

/** The same seed gives the same walk on targets that have the same kinds of step. */
export function planWalk(seed: number, target: Target): Promise<Walk> {
  const burst = fc.array(anyStep(NAMES, target), { minLength: 1, maxLength: 4 })
  return draw(fc.array(burst, { minLength: 4, maxLength: 4 }), seed)
}

/** A walk that stays on its page, and meets each fault once, with a step or two after each. */
export async function planFaultyWalk(seed: number, target: Target): Promise<Walk> {
  const faults = NAMES.filter((name) => kindOf(name).isFault)
  const staying = NAMES.filter((name) => !name.endsWith('-away'))
  const burst = fc.array(anyStep(staying, target), { minLength: 1, maxLength: 2 })
  const all = { minLength: faults.length, maxLength: faults.length }
  const [order, bursts] = await draw(fc.tuple(fc.shuffledSubarray(faults, all), fc.array(burst, all)), seed)
  return order.flatMap((kind, index) => [[{ kind, latency: 0, pause: 0 }], bursts[index]!])
}

/** Such as `turn:300:80 turn:300:0 | back:0:0`. */
export function printWalk(walk: Walk): string {
  return walk
    .map((burst) => burst.map(({ kind, latency, pause }) => `${kind}:${latency}:${pause}`).join(' '))
    .join(' | ')
}

/** Reads what `printWalk` gives. Numbers that are left out are 0. */
export function parseWalk(text: string): Walk {
  return text.split('|').map((burst) => burst.trim().split(/\s+/).map(parseStep))
}

function parseStep(text: string): Step {
  const [, kind = '', latency = 0, pause = 0] = /^([\w-]+)(?::(\d+))?(?::(\d+))?$/.exec(text) ?? []
  if (Object.hasOwn(KINDS, kind)) return { kind: kind as KindName, latency: Number(latency), pause: Number(pause) }
  throw new Error(`WALK: expected KIND:LATENCY:PAUSE with one of ${Object.keys(KINDS).join(', ')}, got "${text}"`)
}
