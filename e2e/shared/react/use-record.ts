import { useLayoutEffect } from 'react'
import { probe } from '../probe.ts'

/** Tells the probe of each render that the calling component commits. */
export function useRecord(component: string, text: string): void {
  useLayoutEffect(() => void probe.renders.push({ component, text }))
}
