import type { Update } from '@querent/core'
import { activeFilters } from '@querent/core/schema'
import { useSearchParams } from '@querent/react'
import { focusNeighbour } from '../shared/focus.ts'
import { chipLabel } from '../shared/labels.ts'
import { AT_ONCE, filters } from '../shared/schema.ts'

export function FilterChips() {
  const [state, update] = useSearchParams(filters)
  const chips = activeFilters(filters, state).map((filter) => ({ ...filter, label: chipLabel(filter) }))
  if (chips.length === 0) return null

  function removeChip(chip: Element, remove: Update) {
    focusNeighbour(chip)
    update(remove, AT_ONCE)
  }

  return (
    <>
      <div className="chips" role="group" aria-label="Active filters">
        {chips.map(({ label, remove }) => (
          <button
            key={label}
            aria-label={`Remove ${label}`}
            onClick={(event) => removeChip(event.currentTarget, remove)}
          >
            {label}
          </button>
        ))}
      </div>
      <button className="text-button" type="reset" form="filters">
        Clear all
      </button>
    </>
  )
}
