// Times what a user waits for, from inside the page. Each time starts at the input event's own time stamp.

/** Resolves with the milliseconds from the next click to the request that follows it. */
export function clickToRequest(): Promise<number> {
  const { fetch } = window
  let clicked = NaN
  addEventListener('click', (event) => (clicked = event.timeStamp), { once: true, capture: true })
  return new Promise((resolve) => {
    window.fetch = (...request) => {
      resolve(performance.now() - clicked)
      window.fetch = fetch
      return fetch(...request)
    }
  })
}

/** Resolves with the milliseconds from the next key to the end of the frame that shows its letter. */
export function keyToPaint(): Promise<number> {
  let pressed = NaN
  addEventListener('keydown', (event) => (pressed = event.timeStamp), { once: true, capture: true })
  return new Promise((resolve) => {
    // A task that is posted from an animation frame runs once that frame is painted.
    const painted = () => resolve(performance.now() - pressed)
    const afterFrame = () =>
      requestAnimationFrame(() => void scheduler.postTask(painted, { priority: 'user-blocking' }))
    addEventListener('input', afterFrame, { once: true, capture: true })
  })
}

/** Resolves once the page has had nothing to do for two frames. */
export async function idle(): Promise<void> {
  for (let turn = 0; turn < 2; turn++) await new Promise((resolve) => requestIdleCallback(resolve))
}
