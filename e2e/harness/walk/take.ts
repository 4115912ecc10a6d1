import { setTimeout } from 'node:timers/promises'
import { eventually, type App } from '../app.ts'
import { outcomes, type Deed } from './outcomes.ts'
import { printWalk, type Step, type Walk } from './plan.ts'
import { disagreements } from './rest.ts'
import { KINDS, type Kind } from './steps.ts'
import { User } from './user.ts'

/** Takes a walk. If it fails, the error has the steps so far, as the command that takes them again. */
export async function takeWalk(app: App, walk: Walk, problems: string[]): Promise<void> {
  const user = new User(app)
  const taken: Step[][] = []
  let start = '/walk'

  async function rest(): Promise<void> {
    const routes = outcomes(start, user.deeds)
    await eventually(() => (problems.length > 0 ? [] : disagreements(app, routes, user.shallowPages))).toEqual([])
    if (problems.length > 0) throw new Error(problems.join('\n'))
    start = await app.route()
    user.deeds = []
  }

  await app.open(start)
  try {
    for (const burst of walk) {
      taken.push([])
      for (const step of burst) {
        const kind: Kind = KINDS[step.kind]
        if (kind.restsFirst || isTangled(user.deeds)) await rest()
        taken.at(-1)!.push(step)
        if (app.target.walkHas?.includes('loader')) await app.page.evaluate(setLatency, step.latency)
        await kind.take(user)
        if (kind.isFault) problems.length = 0
        await setTimeout(step.pause)
      }
      await rest()
    }
  } catch (error) {
    const command = `TARGETS=${app.target.name} WALK='${printWalk(taken)}' pnpm run fuzz:walk`
    throw new Error(`The walk failed. To take it again:\n${command}\n\n${(error as Error).message}`)
  }
}

/**
 * Whether a fetcher may be reloading a route that redirects. React Router then runs that redirect beside the next
 * navigation, and shows one page under the other's address, with or without a write.
 */
function isTangled(deeds: readonly Deed[]): boolean {
  const hasFetched = deeds.some((deed) => deed.type === 'post' && deed.byFetcher)
  return hasFetched && deeds.some((deed) => deed.type === 'visit' && deed.redirects)
}

/** For the browser's loaders and requests, and for a server's own work. */
function setLatency(milliseconds: number): void {
  probe.gate.latency = milliseconds
  document.cookie = `latency=${milliseconds}; path=/`
}
