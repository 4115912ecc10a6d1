import { useSearchForm, useSearchParams } from '@querent/react'
import { useState, type SyntheticEvent } from 'react'
import { BRANDS, SIZES } from '../shared/product.ts'
import type { Results } from '../shared/results.ts'
import { AT_ONCE, filters, shop } from '../shared/schema.ts'
import { FacetGroup } from './FacetGroup.tsx'
import { PriceRange } from './PriceRange.tsx'

export function FilterPanel({ results }: { results: Results | undefined }) {
  const [{ brand, size, inStock }, update] = useSearchParams(shop)
  const form = useSearchForm(shop)
  const [open, setOpen] = useState(false)

  // Every button that clears the filters resets this form, so that an invalid price goes too.
  function clearAll(event: SyntheticEvent) {
    event.preventDefault()
    form.revert()
    update(filters.reset(), AT_ONCE)
  }

  return (
    <aside className="filters" aria-label="Filters">
      <button className="disclosure" aria-expanded={open} onClick={() => setOpen(!open)}>
        Filters
      </button>
      <form id="filters" className="controls" autoComplete="off" onReset={clearAll}>
        <FacetGroup
          legend="Brand"
          layout="rows"
          options={BRANDS}
          counts={results?.brands}
          ticked={brand}
          onToggle={(value) => update(shop.toggle('brand', value))}
        />
        <FacetGroup
          legend="Size"
          layout="tiles"
          options={SIZES}
          counts={results?.sizes}
          ticked={size}
          onToggle={(value) => update(shop.toggle('size', value))}
        />
        <PriceRange form={form} />
        <label className="switch">
          In stock only
          <input
            type="checkbox"
            role="switch"
            checked={inStock}
            onChange={(event) => update({ inStock: event.target.checked })}
          />
        </label>
      </form>
    </aside>
  )
}
