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

/** The same seed gives the same walk on targets that have the same kinds of step. */
export async function planWalk(seed: number, { walkHas = [], walkOmits = [] }: Target): Promise<Walk> {
  const kinds = Object.entries<Kind>(KINDS)
    .filter(([name, { needs }]) => (!needs || walkHas.includes(needs)) && !walkOmits.includes(name))
    .map(([name, { weight }]) => ({ arbitrary: fc.constant(name as KindName), weight }))
  const step = fc.record({
    kind: fc.oneof(...kinds),
    // The longest outlasts the 800 ms that a write waits for a navigation of which nothing more may be heard.
    latency: fc.constantFrom(0, 0, 30, 30, 150, 150, 300, 300, 900),
    pause: fc.constantFrom(0, 20, 80, 200),
  })
  const walk = fc.array(fc.array(step, { minLength: 1, maxLength: 4 }), { minLength: 4, maxLength: 4 })
  const [sample] = await fc.sample(fc.noBias(walk), { seed, numRuns: 1 })
  return sample!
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
