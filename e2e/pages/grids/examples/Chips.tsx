import { activeFilters, keysOf, pickSchema, type ActiveFilter, type StateOf } from '@querent/core/schema'
import { useSearchParams } from '@querent/react'
import { filters, type OrdersSchema } from './orders'

function label({ key, value }: ActiveFilter<StateOf<typeof filters>>): string {
  if (key === 'filter') return `${value.by} ${value.op} ${value.value}`
  return typeof value === 'string' ? `${key}: ${value}` : `${key}: ${value.min ?? 'any'} to ${value.max ?? 'any'}`
}

export function Chips({ schema }: { schema: OrdersSchema }) {
  const panel = pickSchema(schema, keysOf(filters))
  const [state, update] = useSearchParams(panel)
  const active = activeFilters(panel, state)
  return (
    <fieldset>
      <legend>Filters ({active.length})</legend>
      {active.map((filter) => (
        <button key={label(filter)} onClick={() => update(filter.remove, { debounce: 0 })}>
          {label(filter)} ×
        </button>
      ))}
      <button onClick={() => update(panel.reset(), { debounce: 0, history: 'push' })}>Clear all</button>
    </fieldset>
  )
}
