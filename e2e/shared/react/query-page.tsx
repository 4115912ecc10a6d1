import { deleteAll } from '@querent/core'
import { useSearchParams } from '@querent/react'
import { lazy, Suspense, useEffect, useRef, useState } from 'react'
import { probe } from '../probe.ts'
import type { Filters } from '../schema.ts'
import { BusyWork } from './busy-work.tsx'
import { DebouncedBox, PageNumber, SearchBox, Slider } from './controls.tsx'
import { useRecord } from './use-record.ts'
import { WidthForm } from './width-form.tsx'
import { WriteStatus } from './write-status.tsx'

const LazyCounter = lazy(() => import('./lazy-counter.tsx'))

export function QueryPage({ name, loaded }: { name: string; loaded?: Filters | undefined }) {
  const [params, update, { ready }] = useSearchParams()
  const [boxShown, setBoxShown] = useState(true)
  const element = useRef<HTMLElement>(null)
  useRecord(name, params.toString())

  useEffect(() => {
    probe.page = { element: element.current!, update }
    return () => {
      if (probe.clearsOnLeave === name) void probe.track(update(deleteAll('cat')))
    }
  }, [name, update])

  return (
    <main ref={element} data-ready={ready} style={{ height: 4000 }}>
      <h1 id="top" data-testid="name">
        {name}
      </h1>
      <p data-testid="query" style={{ height: 20 }}>
        {params.toString()}
      </p>
      <p data-testid="loaded">{JSON.stringify(loaded)}</p>
      <SearchBox />
      <PageNumber />
      <Slider />
      <WidthForm />
      <WriteStatus />
      <BusyWork />
      {boxShown && <DebouncedBox />}
      <button onClick={() => setBoxShown(false)}>Remove the box</button>
      {params.has('f') && (
        <Suspense>
          <LazyCounter />
        </Suspense>
      )}
    </main>
  )
}
