// A server that fails, as the page meets it. Only requests for data fail: documents are still served.
import type { Route } from '@playwright/test'
import type { App } from '../app.ts'

export type Fault = '404' | '500' | 'drop' | 'deployment'

/** What loaders and guards that run in the browser ask for while a fault lasts. */
const API = /\/api\/walk$/

export interface Outage {
  /** How many requests have failed. */
  readonly failures: () => number
  readonly end: () => Promise<void>
}

/** Makes the app's requests for data fail. A new deployment stops doing so once the page has loaded its new code. */
export async function startOutage(app: App, fault: Fault): Promise<Outage> {
  const { page, target } = app
  const pattern = target.loaderRequests ?? API
  const documents = app.documentsLoaded
  let failures = 0

  async function answer(route: Route): Promise<void> {
    const isUpToDate = fault === 'deployment' && app.documentsLoaded > documents
    if (isUpToDate || route.request().isNavigationRequest()) return route.fallback()
    if (fault === 'drop') await route.abort('connectionreset')
    else if (fault === 'deployment') await answerAsNewBuild(route)
    else if (fault === '404' && isForPagesRouter(route)) await route.fulfill({ status: 404, json: { notFound: true } })
    else await route.fulfill({ status: Number(fault), contentType: 'text/html', body: 'Sorry' })
    failures++
  }

  await page.route(pattern, answer)
  if (!target.loaderRequests) await page.evaluate(makeLoadersFetch)
  return {
    failures: () => failures,
    async end() {
      await page.unroute(pattern, answer)
      await page.evaluate(() => void ('probe' in window && (probe.gate.task = undefined)))
    },
  }
}

const isForPagesRouter = (route: Route): boolean => route.request().url().includes('/_next/data/')

/** Each kind of server has its own way to tell a page that its code is out of date. */
async function answerAsNewBuild(route: Route): Promise<void> {
  const url = new URL(route.request().url())
  // The pages router asks for the data of its own build, which is gone.
  if (isForPagesRouter(route)) return route.fulfill({ status: 404, contentType: 'text/html', body: 'Not found' })
  if (url.searchParams.has('_rsc')) {
    const response = await route.fetch()
    const body = (await response.text()).replace(/("b":"|^0:\[")[\w-]{21}"/m, `$1${'n'.repeat(21)}"`)
    return route.fulfill({ response, body })
  }
  // As `redirectDocument` answers in React Router and Remix. The router adds the base.
  for (const name of ['_data', '_routes']) url.searchParams.delete(name)
  const headers = { 'x-remix-status': '302', 'x-remix-reload-document': 'true' }
  return route.fulfill({
    status: 204,
    headers: { ...headers, 'x-remix-redirect': `/walk${url.search}` },
  })
}

/** Has each loader or guard ask the server, and throw if that fails. One that is out of date reloads. It runs in the page. */
function makeLoadersFetch(): void {
  probe.gate.task = async function ask() {
    probe.gate.task = ask
    const response = await fetch('/api/walk')
    if (response.headers.has('x-remix-reload-document')) {
      location.reload()
      await new Promise(() => {})
    }
    if (!response.ok)
      throw Object.assign(new Error(`The server answered ${response.status}`), { status: response.status })
  }
}
