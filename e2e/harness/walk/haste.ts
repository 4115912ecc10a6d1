// Haste changes nothing: the same gestures leave the same history, whether or not the user waits for each debounce.
import { expect } from '@playwright/test'
import type { WriteOptions } from '@querent/core/store'
import * as fc from 'fast-check'
import { eventually, type App } from '../app.ts'
import { addressOf } from '../target.ts'
import { normalize } from './outcomes.ts'
import { draw } from './plan.ts'
import { disagreements } from './rest.ts'

interface Gesture {
  /** `count` is its place in the sequence, which gives it a value that the name has not had. */
  readonly values: (count: number) => Record<string, string | number | null>
  readonly options?: WriteOptions
  readonly debounced?: true
}

const DIALOG = { history: 'push', back: true } as const

/** The apps' extensions keep `lang` and remember `status`. Only writes with `shallow: false` change `c`. */
const GESTURES = {
  type: { values: (count) => ({ q: `q${count}` }), debounced: true },
  'type-served': { values: (count) => ({ c: `c${count}` }), options: { shallow: false }, debounced: true },
  'type-remembered': { values: (count) => ({ status: `s${count}` }), debounced: true },
  'set-kept': { values: (count) => ({ lang: `l${count}` }) },
  turn: { values: (count) => ({ page: count + 2 }), options: { history: 'push', shallow: false } },
  tick: { values: (count) => ({ brand: `b${count}` }), options: { history: 'push' } },
  open: { values: () => ({ item: 7 }), options: DIALOG },
  close: { values: () => ({ item: null }), options: DIALOG },
} satisfies Record<string, Gesture>

type Name = keyof typeof GESTURES

const TYPING: Name[] = ['type', 'type-served', 'type-remembered']
const CLICKS: Name[] = ['set-kept', 'turn', 'tick', 'open', 'open', 'close']

/** Three clicks, most of them right after typing. An open dialog is closed as often as not. */
export async function planHaste(seed: number): Promise<Name[]> {
  const typing = fc.array(fc.constantFrom(...TYPING), { maxLength: 2 })
  const round = fc.tuple(typing, fc.constantFrom(...CLICKS), fc.boolean())
  const names: Name[] = []
  for (const [typed, click, closes] of await draw(fc.tuple(round, round, round), seed)) {
    const isOpen = names.lastIndexOf('open') > names.lastIndexOf('close')
    names.push(...typed, isOpen && closes ? 'close' : click)
  }
  return names
}

/** Makes the gestures slowly in one tab, and in haste in another. Then it goes Back through what haste has left. */
export async function expectHasteToChangeNothing(app: App, names: readonly Name[]): Promise<void> {
  const slow = await app.inNewTab((tab) => makeGestures(tab, names, 1))
  const hasty = await makeGestures(app, names, 600_000)
  expect(hasty, `${names.join(' ')}, in haste and slowly`).toEqual(slow)

  for (const route of slow.routes.slice(0, -1).reverse()) {
    await app.go(-1)
    await eventually(() => disagreements(app, [route], new Set())).toEqual([])
  }
}

/** Gives the routes of the history up to the current one, and what `remember` has saved. */
async function makeGestures(app: App, names: readonly Name[], debounce: number) {
  const rest = () => eventually(async () => disagreements(app, [normalize(await app.route())], new Set())).toEqual([])
  await app.open('/walk')
  const start = await app.page.evaluate(() => navigation.currentEntry!.index)

  for (const [count, name] of names.entries()) {
    const { values, options, debounced }: Gesture = GESTURES[name]
    const isHasty = debounce > 1
    if (debounced && isHasty) await app.startSetting(values(count), { ...options, debounce })
    // Clicks wait for their write, since those that a navigation holds back may merge.
    else await app.set(values(count), { ...options, ...(debounced && { debounce }) })
    if (!isHasty) await rest()
  }
  await app.set({})
  await rest()

  const { urls, saved } = await app.page.evaluate((start) => {
    const entries = navigation.entries().slice(start, navigation.currentEntry!.index + 1)
    return { urls: entries.map(({ url }) => url!), saved: sessionStorage.getItem('remembered') }
  }, start)
  return { routes: urls.map((url) => normalize(url.replace(addressOf(app.target, ''), ''))), saved }
}
