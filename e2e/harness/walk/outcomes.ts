// Where a burst of steps may end, by the table of other navigations in docs/store.md. How fast the machine is decides
// which of two things comes first, so every order that the steps allow is accepted.

export interface Write {
  readonly type: 'write'
  readonly name: string
  readonly values: readonly string[]
  readonly toggles?: boolean
  /** Says that the name may have these values already. */
  readonly mayRepeat?: boolean
}

export interface Visit {
  readonly type: 'visit'
  /** Where it leads, after any redirect. */
  readonly to: string
  /** Says that it may arrive as a replace, which keeps the updates that are waiting. */
  readonly mayReplace: boolean
  /** Says that it is Back or Forward. */
  readonly traverses: boolean
  readonly redirects: boolean
  /** Says that its redirect counts as a navigation of its own, which may start after later steps. */
  readonly mayLinger: boolean
}

/** A form's or a fetcher's. With no `to`, its action does not redirect. */
export interface Post {
  readonly type: 'post'
  readonly to: string | undefined
  readonly byFetcher: boolean
}

export type Deed = Write | Visit | Post

export const urlOf = (route: string): URL => new URL(route, 'app://route')

/** One spelling for all routes that have the same path and values. */
export function normalize(route: string): string {
  const { pathname, searchParams } = urlOf(route)
  searchParams.sort()
  return `${pathname}?${searchParams}`
}

function apply({ name, values }: Write, route: string): string {
  const { pathname, searchParams } = urlOf(route)
  searchParams.delete(name)
  for (const value of values) searchParams.append(name, value)
  return `${pathname}?${searchParams}`
}

/** The routes with the write, and without it. */
const perhaps = (routes: string[], write: Write): string[] => [...routes, ...routes.map((route) => apply(write, route))]

const isWrite = (deed: Deed): deed is Write => deed.type === 'write'

/** The routes at which the app may come to rest, if it was at rest at `start`. */
export function outcomes(start: string, deeds: readonly Deed[]): string[] {
  const moves = deeds.filter((deed) => !isWrite(deed))
  const places = [start, ...moves.flatMap((move) => move.to ?? [])]
  // Each router has its own rules for a post and a navigation that overlap.
  const postRaces = moves.length > 1 && moves.some((move) => move.type === 'post')
  const isRace = postRaces || deeds.slice(0, -1).some((deed) => deed.type === 'visit' && deed.mayLinger)
  const routes = isRace
    ? deeds.filter(isWrite).reduce(perhaps, endsOfRace(moves, places))
    : follow(start, deeds, places)
  return [...new Set(withAdditions(routes, start, deeds).map(normalize))]
}

/**
 * A link that follows only posts which lead nowhere must arrive. If the start were accepted too, a page that is idle
 * just before the link arrives would pass for being at rest.
 */
function endsOfRace(moves: readonly (Visit | Post)[], places: string[]): string[] {
  const last = moves.at(-1)
  const isSoleLink = last?.type === 'visit' && !last.traverses && moves.slice(0, -1).every(({ to }) => !to)
  return isSoleLink ? [last.to] : places
}

const KEPT: Write = { type: 'write', name: 'lang', values: ['fr'] }
const REMEMBERED: Write = { type: 'write', name: 'status', values: ['open'] }

/** What the apps' extensions add. In a burst, that depends on which pages had time to arrive. */
function withAdditions(routes: string[], start: string, deeds: readonly Deed[]): string[] {
  const { pathname, searchParams } = urlOf(start)
  const leaves = (deed: Deed): boolean => !isWrite(deed) && !!deed.to && urlOf(deed.to).pathname !== pathname
  const [first, ...others] = deeds
  const isOneLink = first?.type === 'visit' && !first.traverses && others.length === 0
  const isCarried = isOneLink && leaves(first) && searchParams.has('lang')

  let all = routes
  if (isCarried) all = all.map((route) => apply(KEPT, route))
  else if (deeds.some(leaves)) all = perhaps(all, KEPT)
  // Any arrival at the page may restore.
  return [...all, ...all.filter((route) => urlOf(route).pathname === '/walk').map((route) => apply(REMEMBERED, route))]
}

/** The last navigation wins. */
function follow(start: string, deeds: readonly Deed[], places: readonly string[]): string[] {
  const onOnePath = new Set(places.map((place) => urlOf(place).pathname)).size === 1
  const writes: Write[] = []
  let routes = [start]
  let hasMoved = false

  for (const deed of deeds) {
    if (isWrite(deed)) {
      // A page that is being left cannot write, and a write that repeats or undoes another leaves nothing to put on top.
      const mayUndo = deed.toggles && writes.some(({ name }) => name === deed.name)
      const isSure = !hasMoved || (onOnePath && !mayUndo && !deed.mayRepeat)
      routes = isSure ? routes.map((route) => apply(deed, route)) : perhaps(routes, deed)
      writes.push(deed)
    } else if (deed.to) {
      routes = deed.type === 'visit' && deed.mayReplace ? writes.reduce(perhaps, [deed.to]) : [deed.to]
      hasMoved = true
    }
  }
  return routes
}
