// The apps' extensions on trips away from a page and back: `lang` goes along, and `status` is there on return.
import * as fc from 'fast-check'
import { eventually, type App } from '../app.ts'
import { normalize } from './outcomes.ts'
import { draw } from './plan.ts'
import { disagreements } from './rest.ts'

interface Change {
  readonly name: 'lang' | 'status'
  readonly value: string | null
  /** Says that the user leaves before its debounce is over. */
  readonly hasty: boolean
}

interface Trip {
  readonly changes: readonly Change[]
  /** Says that the user reloads the other page, so that only the address and the storage know anything. */
  readonly reloads: boolean
}

export function planTrips(seed: number): Promise<Trip[]> {
  const change = fc.record({
    name: fc.constantFrom('lang', 'status'),
    value: fc.constantFrom('a', 'b c', null),
    hasty: fc.boolean(),
  })
  const trip = fc.record({ changes: fc.array(change, { minLength: 1, maxLength: 3 }), reloads: fc.boolean() })
  return draw(fc.array(trip, { minLength: 3, maxLength: 3 }), seed)
}

/** Both pages must come to rest with exactly what the user last chose, written or not. */
export async function takeTrips(app: App, trips: readonly Trip[]): Promise<void> {
  const chosen: Record<Change['name'], string | null> = { lang: 'first', status: 'first' }

  async function expectAt(route: string, ...names: Change['name'][]): Promise<void> {
    const added = names.flatMap((name) => (chosen[name] === null ? [] : `&${name}=${chosen[name]}`))
    await eventually(() => disagreements(app, [normalize(route + added.join(''))], new Set())).toEqual([])
  }

  await app.open('/walk')
  await app.set(chosen)
  for (const { changes, reloads } of trips) {
    for (const { name, value, hasty } of changes) {
      chosen[name] = value
      if (hasty) await app.startSetting({ [name]: value }, { debounce: 600_000 })
      else await app.set({ [name]: value })
    }
    await app.follow('To item')
    await expectAt('/items/7?q=x', 'lang')
    if (reloads) await app.reload()
    await app.follow('To walk')
    await expectAt('/walk?page=5', 'lang', 'status')
  }
}
