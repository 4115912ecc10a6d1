'use client'

import { createView, defaultStore, type View } from '@querent/core/binding'
import type { Store } from '@querent/core/store'
import { useContext, useEffect, useState } from 'react'
import { StoreContext } from './context.ts'

/** The component's store, and a view of it that is attached while the component is on screen. */
export function useView(): [store: Store, view: View] {
  const store = useContext(StoreContext) ?? defaultStore()
  const [view] = useState(() => createView(store.getSnapshot()))

  // Effects are torn down both on unmount and while an <Activity> hides the component.
  const shown = view.read(store)
  useEffect(() => view.attach(shown))
  useEffect(() => view.detach, [view])
  useEffect(() => store.refresh(), [store])
  return [store, view]
}
