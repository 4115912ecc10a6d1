import { activeFilters, pickSchema } from '@querent/core/schema'
import { useSearchParams } from '@querent/react'
import { shop } from './shop'

const filters = pickSchema(shop, ['q', 'brand'])

export function Chips() {
  const [state, update] = useSearchParams(filters)
  return (
    <>
      {activeFilters(filters, state).map(({ key, value, remove }) => (
        <button key={`${key} ${value}`} onClick={() => update(remove, { debounce: 0 })}>
          Remove {value}
        </button>
      ))}
      <button onClick={() => update(filters.reset(), { debounce: 0 })}>Clear all</button>
    </>
  )
}
