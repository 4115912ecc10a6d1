import { useSearchParams } from '@querent/react'
import { focusResults } from '../shared/focus.ts'
import { clearFilters, CLICKING } from '../shared/schema.ts'
import shoes from '../shared/shoes.svg?no-inline'

export function EmptyState() {
  const [, update] = useSearchParams(CLICKING)

  function showAll() {
    focusResults()
    update(clearFilters)
  }

  return (
    <div className="empty">
      <svg aria-hidden="true">
        <use href={`${shoes}#boot`} />
      </svg>
      <h3>Nothing fits</h3>
      <p>No shoe passes all of these filters. Remove one, or start again.</p>
      <button onClick={showAll}>Show all products</button>
    </div>
  )
}
