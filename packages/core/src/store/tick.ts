let current: unknown

/** A value that stays the same until the code that is running returns to the event loop, or awaits. */
export function currentTick(): unknown {
  // Not `queueMicrotask`, which a test's fake timers may swallow.
  return (current ??= Promise.resolve().then(() => (current = undefined)))
}
