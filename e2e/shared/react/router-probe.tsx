'use client'

import { useEffect } from 'react'
import { probe, type RouterHandle } from '../probe.ts'

/** Hands the router to the suite. An app renders it once, outside its pages. */
export function RouterProbe(router: RouterHandle) {
  useEffect(() => void (probe.router = router))
  return null
}
