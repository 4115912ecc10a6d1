import { defineSchema, text } from '@querent/core/schema'
import { useSearchParams } from '@querent/react'

const search = defineSchema({ q: text({ default: '' }) })

export function Filter() {
  const [{ q }, update] = useSearchParams(search)
  return (
    <>
      <input value={q} onChange={(event) => update({ q: event.target.value })} />
      <p>{['boots', 'clogs', 'sandals'].filter((shoe) => shoe.includes(q)).join(', ')}</p>
    </>
  )
}
