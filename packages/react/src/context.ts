'use client'

import type { Store } from '@querent/core/store'
import { createContext, type Context } from 'react'

type StoreContext = Context<Store | undefined>

/** It is kept on React's own function, so that all copies of the package share it and each React has its own. */
function sharedContext(): StoreContext {
  const holder = createContext as unknown as Record<symbol, StoreContext | undefined>
  return (holder[Symbol.for('querent.context')] ??= createContext<Store | undefined>(undefined))
}

export const StoreContext: StoreContext = /* @__PURE__ */ sharedContext()
