import { memo, useEffect, useState, useTransition } from 'react'
import { probe } from '../probe.ts'

const never = new Promise<void>(() => {})

// On a busy machine, Firefox stops answering its driver under a faster stream.
const TICK = globalThis.navigator?.userAgent.includes('Firefox') ? 100 : 5

/** Lets a test keep React busy with transitions that have nothing to do with the router. */
export const BusyWork = memo(function BusyWork() {
  const [pending, startTransition] = useTransition()
  const [ticks, setTicks] = useState(0)
  const [suspended, setSuspended] = useState(false)

  useEffect(() => {
    const works = {
      'a stream of transitions': () => setInterval(() => startTransition(() => setTicks((ticks) => ticks + 1)), TICK),
      'a suspended transition': () => startTransition(() => setSuspended(true)),
      'an action': () => startTransition(() => never),
    }
    probe.startWork = (work) => works[work]()
  }, [])

  // React 18 has no `use`.
  if (suspended) throw never
  return <i data-busy={pending || ticks > 0} />
})
