export function focusResults(options?: FocusOptions): void {
  document.getElementById('results')?.focus(options)
}

/** A focused element that vanishes, as a row does on Back, would send a keyboard user to the top of the page. */
export function rescueLostFocus(): void {
  let focused: Node | null = null
  addEventListener('focusin', () => (focused = document.activeElement))
  new MutationObserver((changes) => {
    const wasRemoved = changes.some(({ removedNodes }) => [...removedNodes].some((node) => node.contains(focused)))
    if (wasRemoved && document.activeElement === document.body) focusResults({ preventScroll: true })
  }).observe(document.body, { childList: true, subtree: true })
}

export function focusNeighbour(chip: Element): void {
  const neighbour = chip.nextElementSibling ?? chip.previousElementSibling
  if (neighbour instanceof HTMLElement) neighbour.focus()
}

/** A router takes over a plain click on a link, and leaves one that asks for a new tab to the browser. */
export function focusResultsIfFollowed(click: Pick<Event, 'defaultPrevented'>): void {
  if (click.defaultPrevented) focusResults()
}

export function focusProduct(name: string): void {
  document.querySelector<HTMLElement>(`[data-product="${CSS.escape(name)}"]`)?.focus()
}
