'use client'

import { useSearchParams } from 'next/navigation'
import { use } from 'react'
import { probe } from '../../../../shared/probe.ts'

const never = new Promise<void>(() => {})

/** Keeps React from ever committing a navigation to `?stall`. */
export function Stall() {
  if (useSearchParams().has('stall')) {
    probe.renders.push({ component: 'stall', text: 'rendered' })
    use(never)
  }
  return null
}
