import { useSearchForm, useSettledSearchParams } from '@querent/react'
import { memo } from 'react'
import { probe } from '../probe.ts'
import { widths } from '../schema.ts'
import { useRecord } from './use-record.ts'

export const WidthForm = memo(function WidthForm() {
  const { values, errors, set } = useSearchForm(widths)
  const [{ width }, { stale }] = useSettledSearchParams(widths)
  useRecord('settled', String(width))
  return (
    <>
      <input
        aria-label="Width"
        aria-invalid={!!errors.width}
        value={values.width}
        onChange={(event) => set({ width: event.target.value }, { debounce: probe.debounce })}
      />
      <p data-testid="settled" aria-busy={stale}>
        {width}
      </p>
    </>
  )
})
