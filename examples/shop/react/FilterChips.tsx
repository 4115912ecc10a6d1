import type { Update } from '@querent/core'
import { useSearchParams } from '@querent/react'
import { chipsOf } from '../shared/chips.ts'
import { focusNeighbour, focusResults } from '../shared/focus.ts'
import { AT_ONCE, clearFilters, shop } from '../shared/schema.ts'

export function FilterChips() {
  const [state, update] = useSearchParams(shop)
  const chips = chipsOf(state)
  if (chips.length === 0) return null

  function removeChip(chip: Element, remove: Update) {
    focusNeighbour(chip)
    update(remove, AT_ONCE)
  }

  function clearAll() {
    focusResults()
    update(clearFilters, AT_ONCE)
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
      <button className="text-button" onClick={clearAll}>
        Clear all
      </button>
    </>
  )
}
