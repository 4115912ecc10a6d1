'use client'

import { createContext, useContext, useDeferredValue, useState, useSyncExternalStore, type Context } from 'react'

/** Says when a router's suspended transition keeps React from committing any deferred value. */
export interface TransitionHold {
  readonly isHeld: () => boolean
  readonly subscribe: (listener: () => void) => () => void
}

const NEVER_HELD: TransitionHold = { isHeld: () => false, subscribe: () => () => {} }

export const TransitionHoldContext: Context<TransitionHold> = /* @__PURE__ */ createContext(NEVER_HELD)

/** `useDeferredValue`, except that it does not wait for the router. A value must not come back once it is replaced. */
export function useDeferredUnlessHeld<Value>(value: Value): Value {
  const { subscribe, isHeld } = useContext(TransitionHoldContext)
  const deferred = useDeferredValue(value)
  const held = useSyncExternalStore(subscribe, () => deferred !== value && isHeld(), NEVER_HELD.isHeld)

  // The hold may end before React has caught up, and what was shown must not step back.
  const [skip, setSkip] = useState<{ readonly from: Value; readonly to: Value }>()
  if (held && skip?.to !== value) setSkip({ from: deferred, to: value })
  return skip?.from === deferred ? skip.to : deferred
}
