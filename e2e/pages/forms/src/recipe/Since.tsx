import { useSearchForm } from '@querent/react'
import { fromInput, log, toInput } from './since.ts'

export function Since() {
  const { values, set } = useSearchForm(log)
  return (
    <input
      type="datetime-local"
      max="9999-12-31T23:59"
      value={toInput(values.since)}
      onChange={(e) => set({ since: fromInput(e.target.value) })}
    />
  )
}
