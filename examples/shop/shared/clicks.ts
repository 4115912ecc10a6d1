/**
 * The first click of a double click may open a dialog or remove a chip. The second then lands on something that the user
 * never aimed at, so it is ignored.
 */
export function ignoreStrayClicks(): void {
  let aimedAt: EventTarget | null = null
  let isStray = false

  function onMouseDown(event: MouseEvent): void {
    isStray = event.detail === 2 && event.target !== aimedAt
    aimedAt = event.target
    // Or it would take the focus, and select a word.
    if (isStray) event.preventDefault()
  }

  function onClick(event: MouseEvent): void {
    if (!isStray || event.detail !== 2) return
    event.preventDefault()
    event.stopPropagation()
  }

  addEventListener('mousedown', onMouseDown, { capture: true })
  addEventListener('click', onClick, { capture: true })
}

/** For a dialog that its content fills, so that only a click on the backdrop has the dialog itself as its target. */
export function closeOnBackdrop({ target }: Pick<Event, 'target'>): void {
  if (target instanceof HTMLDialogElement) target.close()
}
