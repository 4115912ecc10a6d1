import { updateUrl } from '@querent/core'
import { repair } from '@querent/core/schema'
import { ignoreStrayClicks } from './clicks.ts'
import { rescueLostFocus } from './focus.ts'
import { details, shop } from './schema.ts'
import shoes from './shoes.svg?raw'

/** Runs once, before the router starts. */
export function preparePage(): void {
  // Mail and chat damage links. Mended now, the link is right for the first render and the first request.
  history.replaceState(history.state, '', updateUrl(location, repair(shop), repair(details)))
  // In the page, the pictures are there offline too.
  document.body.insertAdjacentHTML('beforeend', `<div hidden>${shoes}</div>`)
  ignoreStrayClicks()
  rescueLostFocus()
}
