// A focused element that vanishes sends a keyboard user back to the top of the page, so it passes focus on first.

export function focusResults(): void {
  document.getElementById('results')?.focus()
}

export function focusNeighbour(chip: Element): void {
  const neighbour = chip.nextElementSibling ?? chip.previousElementSibling
  if (neighbour instanceof HTMLElement) neighbour.focus()
  else focusResults()
}
