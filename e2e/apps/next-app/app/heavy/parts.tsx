'use client'

import { useSearchParams } from '@querent/react'
import { useSearchParams as useNextParams } from 'next/navigation'
import { useEffect, useRef } from 'react'
import { probe } from '../../../../shared/probe.ts'
import { useRecord } from '../../../../shared/react/use-record.ts'
import type { Filters } from '../../../../shared/schema.ts'

/** Reads only the live state. A reader of `pending` or of the settled state would restart React's render on a write. */
export function Reader({ loaded }: { loaded: Filters }) {
  const [params, update, { ready }] = useSearchParams()
  const element = useRef<HTMLElement>(null)
  useRecord('reader', params.toString())
  useEffect(() => void (probe.page = { element: element.current!, update }), [update])
  return (
    <main ref={element} data-ready={ready}>
      <p data-testid="query">{params.toString()}</p>
      <p data-testid="loaded">{JSON.stringify(loaded)}</p>
    </main>
  )
}

/** Takes long enough for React to let other tasks run after it. */
function Slice({ query }: { query: string }) {
  const end = performance.now() + 6
  while (location.search === `?${query}` && performance.now() < end);
  return null
}

/** Keeps React rendering a navigation to `?long` until the address bar changes, as a heavy page may. */
export function LongRender() {
  const params = useNextParams()
  if (!params.has('long')) return null
  probe.renders.push({ component: 'long render', text: 'begun' })
  return Array.from({ length: 400 }, (_, key) => <Slice key={key} query={params.toString()} />)
}
