import { filters } from '../../shared/schema.ts'
import type { App } from '../app.ts'
import { markOf } from '../target.ts'
import { normalize, urlOf } from './outcomes.ts'

const PAGE_NAMES: Record<string, string> = { '/walk': 'walk', '/items/7': 'item', '/other': 'other' }

/** What the page shows, once the browser has nothing left to run. This is sent to the page as text. */
async function look() {
  await new Promise(requestAnimationFrame)
  await new Promise((resolve) => requestIdleCallback(resolve, { timeout: 1000 }))
  const page = [...document.querySelectorAll('main')].find((main) => main.checkVisibility())
  const text = (name: string) => page?.querySelector(`[data-testid=${name}]`)?.textContent
  const input = (label: string) => page?.querySelector<HTMLInputElement>(`[aria-label=${label}]`)?.value
  const status = page?.querySelector<HTMLElement>('[data-settled]')?.dataset
  return {
    name: text('name'),
    live: text('query'),
    settled: status?.['settled'],
    inputs: `${input('Search')},${input('Debounced')}`,
    hook: String(probe.router!.page ?? ''),
    loaded: text('loaded'),
    pending: status?.['pending'],
    writing: probe.writing,
    delayed: probe.gate.delayed,
  }
}

/** What keeps the app from being at rest at one of `routes`. `shallowPages` are page numbers that loaders may lack. */
export async function disagreements(
  app: App,
  routes: readonly string[],
  shallowPages: ReadonlySet<number>,
): Promise<string[]> {
  const [route, wasFetching] = [await app.route(), app.isFetching]
  const shown = await app.page.evaluate(look)
  if (route !== (await app.route())) return [`the address: expected it to stay ${route}`]

  const found: string[] = []
  function compare(what: string, got: unknown, expected: unknown): void {
    if (got !== expected) found.push(`${what} at ${route}: expected "${expected}", got "${got}"`)
  }

  const { pathname, searchParams } = urlOf(route)
  const q = searchParams.get('q') ?? ''
  if (!routes.includes(normalize(route))) found.push(`the address: expected ${routes.join(' or ')}, got ${route}`)
  compare('the page', shown.name, PAGE_NAMES[pathname])
  compare('the live state', shown.live, searchParams.toString())
  compare('the settled state', shown.settled, searchParams.toString())
  compare('the inputs', shown.inputs, `${q},${q}`)
  if (!markOf(app.target, 'chromium', 'router-hook')) {
    compare("the router's page number", shown.hook, searchParams.get('page') ?? '')
  }
  if (pathname === '/walk' && app.target.walkHas?.includes('loader')) {
    const { page, c } = filters.read(searchParams)
    const loaded = JSON.parse(shown.loaded || '{}')
    compare("the loader's list", String(loaded.c), String(c))
    if (!shallowPages.has(page)) compare("the loader's page number", loaded.page, page)
  }
  compare('pending', shown.pending, 'false')
  compare('unfinished writes', shown.writing, 0)
  compare('running loaders', shown.delayed, 0)
  compare('open requests', wasFetching || app.isFetching, false)
  return found
}
