'use client'

import { useInsertionEffect, useRef } from 'react'

/** The value of the last committed render. It is set in the earliest kind of effect, so children's effects see it. */
export function useLatest<T>(value: T): { readonly current: T } {
  const latest = useRef(value)
  useInsertionEffect(() => {
    latest.current = value
  })
  return latest
}
