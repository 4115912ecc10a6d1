import { defineSchema, integer, text } from '@querent/core/schema'
import { useSearchParam, useSearchParams } from '@querent/react'
import { memo } from 'react'
import { probe } from '../probe.ts'
import { filters } from '../schema.ts'
import { useRecord } from './use-record.ts'

// With `memo`, only its own hook can make one of these render.

const search = defineSchema({ q: text({ default: '' }) })

export const SearchBox = memo(function SearchBox() {
  const [{ q }, update] = useSearchParams(search)
  useRecord('q', q)
  return (
    <>
      <input aria-label="Search" value={q} onChange={(event) => update({ q: event.target.value })} />
      <p data-testid="q" style={{ height: 20 }}>
        {q}
      </p>
    </>
  )
})

export const DebouncedBox = memo(function DebouncedBox() {
  const [{ q }, update] = useSearchParams(search)
  const write = (q: string) => probe.track(update({ q }, { debounce: probe.debounce }))
  return <input aria-label="Debounced" value={q} onChange={(event) => write(event.target.value)} />
})

export const PageNumber = memo(function PageNumber() {
  const [{ page }] = useSearchParams(filters)
  useRecord('page', String(page))
  return <p data-testid="page">{page}</p>
})

export const Slider = memo(function Slider() {
  const [level, setLevel] = useSearchParam('level', integer({ default: 0 }))
  return <input type="range" max={1000} value={level} onChange={(event) => setLevel(event.target.valueAsNumber)} />
})
