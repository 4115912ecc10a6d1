import { useSearchForm } from '@querent/react'
import type { OrdersSchema } from './orders'

export function Period({ schema }: { schema: OrdersSchema }) {
  const { values, set } = useSearchForm(schema)
  const { period } = values
  const days = typeof period === 'object' && period ? period : { min: null, max: null }
  return (
    <fieldset>
      <legend>Period</legend>
      {['7d', '30d'].map((preset) => (
        <button key={preset} aria-pressed={period === preset} onClick={() => set({ period: preset })}>
          Last {parseInt(preset)} days
        </button>
      ))}
      <input type="date" value={days.min ?? ''} onChange={(e) => set({ period: { ...days, min: e.target.value } })} />
      <input type="date" value={days.max ?? ''} onChange={(e) => set({ period: { ...days, max: e.target.value } })} />
    </fieldset>
  )
}
