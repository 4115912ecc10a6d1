let tick = 0
let isEnding = false

/** A number that stays the same until the code that is running now has returned to the event loop, or awaits. */
export function currentTick(): number {
  if (!isEnding) {
    isEnding = true
    // Not `queueMicrotask`, which a test's fake timers may swallow.
    void Promise.resolve().then(() => {
      isEnding = false
      tick++
    })
  }
  return tick
}
