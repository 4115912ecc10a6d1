import { useSearchParams } from '@querent/react'
import { focusResults } from '../shared/focus.ts'
import { AT_ONCE, clearFilters, shop } from '../shared/schema.ts'
import shoes from '../shared/shoes.svg?no-inline'

export function EmptyState() {
  const [, update] = useSearchParams(shop)

  function showAll() {
    focusResults()
    update(clearFilters, AT_ONCE)
  }

  return (
    <div className="message">
      <svg aria-hidden="true">
        <use href={`${shoes}#boot`} />
      </svg>
      <h3>Nothing fits</h3>
      <p>No shoe passes all of these filters. Remove one, or start again.</p>
      <button onClick={showAll}>Show all products</button>
    </div>
  )
}
