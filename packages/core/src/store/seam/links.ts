// Builds the query of a link from `href`, so that following the link gives the same state as making its update.
import type { SearchParams } from '../../params/index.ts'
import { changedNames, overlay } from '../names.ts'
import type { LinkRequest } from '../parts.ts'
import type { StoreOptions } from '../types.ts'
import { ask, decidedBy, withAdditions } from './additions.ts'

/** The link's query. A link is made in a render, so a hook's error is left for the arrival to report. */
export function planLink(options: StoreOptions, request: LinkRequest): SearchParams {
  const { page, address, start, change, apply, schema } = request
  const isKnown = address && (page.path || address.startsWith('/'))
  const path = isKnown ? new URL(address, `app://host/${page.path.slice(1)}`).pathname : page.path
  const carried = ask(options, ({ carry }) => carry?.({ path, link: start, left: page }))
  const arrived = withAdditions(start, carried)
  // `href([], address)` is a plain link, such as a menu's, which extensions may fill in like any other.
  if (address && Array.isArray(change) && change.length === 0) return arrived

  // The change acts on the carried names too. They come last in the link, as they would on arrival.
  const own = apply(start)
  const whole = arrived === start ? own : apply(arrived)
  const link = overlay(own, whole, changedNames(own, whole))
  const planned = { path, link, left: page, staysOnPage: path === page.path, start, schema }
  const spelled = ask(options, ({ spellOut }) => {
    const pairs = spellOut?.(planned, decidedBy(carried))
    return pairs && { pairs, decides: (name) => pairs.has(name) }
  })
  return withAdditions(link, spelled)
}
