import { WALKS, type Scenario } from './scenarios.ts'

export type Browser = 'chromium' | 'firefox' | 'webkit'

export type WalkFeature = 'loader' | 'action'

/** Why a target does not pass a scenario in full. */
export interface Mark {
  readonly type: 'cannot' | 'not applicable'
  readonly description: string
}

export type Marks = { readonly [Name in Scenario]?: Mark }

/** One way to build and serve an app. `apps/NAME/target.ts` exports a list of these as its default. */
export interface Target {
  readonly name: string
  /** Shell commands. They run in the app's directory, with `TARGET` (the name), `HOST` and `PORT` set. */
  readonly build: string
  readonly start: string
  /** For `viteCommands`: where `index.html` and `server.ts` are, if not in the app's directory. */
  readonly sources?: string
  readonly port: number
  /** What comes before each route, such as `/app`. In hash mode, it is where the document is. */
  readonly base: string
  /** Where the route is kept. A memory router starts from the address bar, and then leaves it alone. */
  readonly mode: 'path' | 'hash' | 'memory'
  /** Default: Chromium alone. WebKit runs only the flood. */
  readonly browsers?: readonly Browser[]
  /** For loaders that run on a server: the URLs that the router fetches them by. The harness gates those requests. */
  readonly loaderRequests?: RegExp
  /** Says that nothing in this app can make a link wait at the gate. */
  readonly instantLinks?: boolean
  /** Warnings and errors that the router logs on its own account, with or without Querent. They fail no test. */
  readonly routerWarnings?: RegExp
  /** The same for rejections that it leaves unhandled. */
  readonly routerRejections?: RegExp
  /** Says that the app has no router, so that ordinary links to other documents are tested too. */
  readonly routerless?: boolean
  /** Says that the router loads a document for a route that it does not know, so that it can start a download. */
  readonly leavesForUnknownRoutes?: boolean
  /** Says that the list's loader or guard redirects to the file in `shared/report.ts` when it is asked for. */
  readonly redirectsToReport?: boolean
  /** Says that another target, with the same adapter on this or a close version, takes the flood for both. */
  readonly variant?: boolean
  /** Says that each of its browsers takes the flood. Otherwise, if it has WebKit, that alone does. */
  readonly floodsAll?: boolean
  /** What the route `/walk` has, beside links: a loader or guard that can redirect, and forms and fetchers. */
  readonly walkHas?: readonly WalkFeature[]
  /** Kinds of step after which the router goes wrong by itself, in a walk that has no write. */
  readonly walkOmits?: readonly string[]
  /** Says that a redirect is a navigation of its own, which overtakes what the user did while its loader ran. */
  readonly looseRedirects?: boolean
  /** For an app that is there for its shape, and lacks the usual routes: it runs only these of `suite/shapes`. */
  readonly shapeSpecs?: readonly string[]
  readonly marks?: Marks
}

export const HOST = '127.0.0.1'

/** The scenario makes sense for this router, and no adapter could make it pass. */
export const cannot = (description: string): Mark => ({ type: 'cannot', description })

/** The scenario is about something that this kind of app does not have. */
export const notApplicable = (description: string): Mark => ({ type: 'not applicable', description })

/** The commands of an app that Vite builds. */
export const viteCommands = {
  build: 'node ../../harness/vite-app.ts build',
  start: 'node ../../harness/vite-app.ts start',
}

/** The marks of an app that renders only in the browser. */
export const clientOnly: Marks = {
  server: notApplicable('The app renders only in the browser.'),
  static: notApplicable('The app renders only in the browser.'),
}

/** The marks of an app with nothing between a write and the URL. */
export const noLoaders: Marks = {
  'slow-loader': notApplicable('There are no loaders or guards.'),
  'held-push': notApplicable('There are no loaders or guards.'),
  refusal: notApplicable('There are no loaders or guards.'),
  shallow: notApplicable('There are no loaders or guards.'),
}

function leftTo(twin: string, scenarios: readonly Scenario[]): Marks {
  return Object.fromEntries(scenarios.map((name) => [name, notApplicable(`The same code runs on ${twin}.`)]))
}

/** Scenarios about the hooks, which ask no more of an adapter than the others do. */
const OF_HOOKS = ['batching', 'no-change', 'selective-render', 'caret', 'ime', 'form', 'lazy', 'kept-alive'] as const

/** Scenarios about the order of events, in which no query has anything to respell. */
const OF_TIMING = [
  'settled',
  'slow-loader',
  'refusal',
  'debounce-link',
  'debounce-back',
  'held-push',
  'fragment-push',
  'echo',
  'download',
  'transitions',
  'leaving-page',
  'dialog',
  'faults',
  'haste',
  'trips',
] as const

/** The marks of a target that is `twin` on another kind of history. */
export const otherHistoryOf = (twin: string): Marks => leftTo(twin, [...OF_HOOKS, 'faults'])

/** The marks of a target that is `twin` with a query codec. */
export const withCodecOf = (twin: string): Marks => leftTo(twin, [...OF_HOOKS, ...OF_TIMING])

export function markOf(target: Target, browser: string, scenario: Scenario): Mark | undefined {
  if (scenario === 'hash' && target.mode !== 'hash') return notApplicable('The route is not in the fragment.')
  if (scenario === 'ime' && browser !== 'chromium') return notApplicable('Only Chromium lets a test drive an IME.')
  if (scenario === 'flood' && target.variant) return notApplicable('Another target floods the same adapter.')
  if (scenario === 'flood' && browser !== 'webkit' && target.browsers?.includes('webkit') && !target.floodsAll) {
    return notApplicable('WebKit, whose limit is the lowest, floods this target.')
  }
  if (scenario === 'transitions' && /^(vue|nuxt)/.test(target.name)) return notApplicable('Only React has them.')
  if (WALKS.includes(scenario) && target.mode === 'memory')
    return notApplicable('There is no address bar to compare with.')
  if (WALKS.includes(scenario) && browser !== 'chromium')
    return notApplicable('Walks try routers, so one browser will do.')
  if (scenario === 'faults' && !target.walkHas?.includes('loader'))
    return notApplicable('There are no loaders or guards.')
  return target.marks?.[scenario]
}

/** The full URL that opens a route. */
export function addressOf({ port, base, mode }: Target, route: string): string {
  return `http://${HOST}:${port}${base}${mode === 'hash' ? '/#' : ''}${route}`
}
