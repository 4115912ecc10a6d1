// A focused element that vanishes sends a keyboard user back to the top of the page, so it passes focus on first.

export function focusResults(): void {
  document.getElementById('results')?.focus()
}

export function focusNeighbour(chip: Element): void {
  const neighbour = chip.nextElementSibling ?? chip.previousElementSibling
  if (neighbour instanceof HTMLElement) neighbour.focus()
  else focusResults()
}

/** A router takes over a plain click on a link, and leaves one that asks for a new tab to the browser. */
export function focusResultsIfFollowed(click: Pick<Event, 'defaultPrevented'>): void {
  if (click.defaultPrevented) focusResults()
}

/** A link may open the dialog of a product that has no row on this page. */
export function focusProduct(name: string): void {
  const opener = document.querySelector<HTMLElement>(`[data-product="${CSS.escape(name)}"]`)
  if (opener) opener.focus()
  else focusResults()
}
