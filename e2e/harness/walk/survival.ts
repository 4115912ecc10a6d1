// Never worse than the router: a write meets a fault, and so does the router's own call, in a tab of its own.
import { expect } from '@playwright/test'
import { setTimeout } from 'node:timers/promises'
import { eventually, type App } from '../app.ts'
import { startOutage, type Fault } from './faults.ts'
import { urlOf } from './outcomes.ts'

/** Where the app came to rest. */
interface Sight {
  /** The name of the page on screen. A router's own error page has none. */
  readonly name: string | undefined
  /** Which of the three page numbers the address has. */
  readonly turn: number
}

interface Course {
  readonly afterFault: Sight
  /** After one more try, with the server well again. There is none if the app has no page left to try it from. */
  readonly afterRetry: Sight | undefined
  readonly documents: number
}

/** How long nothing may happen before the app counts as at rest. No router has a timer between a failure and its reload. */
const QUIET = 250

const controls = new Map<string, Course>()

/** Turns to three pages, of which the second fails. The app must fare as it does with the router's own calls. */
export async function expectToSurvive(app: App, fault: Fault, pages: readonly number[]): Promise<void> {
  const key = `${app.target.name} ${fault}`
  const control = controls.get(key) ?? (await app.inNewTab((tab) => takeControl(tab, fault)))
  controls.set(key, control)

  const turn = (page: number) => app.startSetting({ page }, { history: 'push', shallow: false })
  const { documents, ...sights } = await takeCourse(app, fault, pages, turn)
  const { documents: allowed, ...expected } = control
  expect(sights, `a write at a ${fault} fault, against the router's own call`).toEqual(expected)
  expect(documents, `documents loaded at a ${fault} fault`).toBeLessThanOrEqual(allowed)
}

async function takeControl(tab: App, fault: Fault): Promise<Course> {
  await tab.open('/walk')
  const course = await takeCourse(tab, fault, [2, 3, 4], (page) => tab.startNavigating(`/walk?page=${page}`))
  const unharmed = { afterFault: { name: 'walk', turn: 1 }, documents: 0 }
  expect(course, `the router's own call at a ${fault} fault, which it must notice`).not.toMatchObject(unharmed)
  return course
}

async function takeCourse(
  app: App,
  fault: Fault,
  pages: readonly number[],
  turn: (page: number) => Promise<void>,
): Promise<Course> {
  const [first, second, third] = pages as [number, number, number]
  const before = app.documentsLoaded
  // Next's pages router treats the first navigation of a document differently.
  await turn(first)
  await eventually(() => app.output('loaded').allTextContents()).toEqual([expect.stringContaining(`"page":${first},`)])

  const outage = await startOutage(app, fault)
  await turn(second)
  await eventually(outage.failures).toBeGreaterThan(0)
  const afterFault = await comeToRest(app, pages)
  await outage.end()

  if (afterFault.name) await turn(third)
  const afterRetry = afterFault.name ? await comeToRest(app, pages) : undefined
  return { afterFault, afterRetry, documents: app.documentsLoaded - before }
}

/** Waits until nothing has changed, been pending or been loading for a while. An endless reload never gets there. */
async function comeToRest(app: App, pages: readonly number[]): Promise<Sight> {
  async function glance(): Promise<string> {
    const seen = await app.page.evaluate(look).catch(() => 'busy: between two documents')
    return app.isFetching ? 'busy: open requests' : `${seen} ${app.documentsLoaded} ${app.page.url()}`
  }
  async function whatGoesOn(): Promise<string | undefined> {
    const first = await glance()
    if (first.startsWith('busy')) return first
    await setTimeout(QUIET)
    const second = await glance()
    return second === first ? undefined : `${first}, and then ${second}`
  }
  await eventually(whatGoesOn).toBeUndefined()
  const [name] = await app.output('name').allTextContents()
  return { name, turn: pages.indexOf(Number(urlOf(await app.route()).searchParams.get('page'))) }
}

/** The page's name, or what it is busy with, once the browser has nothing left to run. This is sent to the page as text. */
async function look(): Promise<string> {
  await new Promise(requestAnimationFrame)
  await new Promise((resolve) => requestIdleCallback(resolve, { timeout: 1000 }))
  if (document.readyState !== 'complete' || !('probe' in window) || !probe.router) return 'busy: starting'
  if (probe.writing > 0) return 'busy: unfinished writes'
  if (probe.gate.delayed > 0) return 'busy: running loaders'
  const page = [...document.querySelectorAll('main')].find((main) => main.checkVisibility())
  if (!page) return probe.page ? 'no page' : 'busy: starting'
  if (page !== probe.page?.element) return 'busy: hydrating'
  if (page.querySelector('[data-pending=true]')) return 'busy: pending'
  return page.querySelector('[data-testid=name]')!.textContent
}
