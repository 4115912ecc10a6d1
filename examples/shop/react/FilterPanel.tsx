import { useSearchParams } from '@querent/react'
import { useState } from 'react'
import { CLICKING, shop } from '../shared/schema.ts'
import type { Results } from '../shared/search.ts'
import { FacetGroup } from './FacetGroup.tsx'
import { PriceRange } from './PriceRange.tsx'

export function FilterPanel({ brands, sizes }: Pick<Results, 'brands' | 'sizes'>) {
  const [{ brand, size, inStock }, update] = useSearchParams(shop, CLICKING)
  const [open, setOpen] = useState(false)

  return (
    <aside className="filters" aria-label="Filters">
      <button className="disclosure" aria-expanded={open} onClick={() => setOpen(!open)}>
        Filters
      </button>
      <div className="controls">
        <FacetGroup
          legend="Brand"
          layout="rows"
          options={brands}
          ticked={brand}
          onToggle={(value) => update(shop.toggle('brand', value))}
        />
        <FacetGroup
          legend="Size"
          layout="tiles"
          options={sizes}
          ticked={size}
          onToggle={(value) => update(shop.toggle('size', value))}
        />
        <PriceRange />
        <label className="switch">
          In stock only
          <input
            type="checkbox"
            role="switch"
            checked={inStock}
            onChange={(event) => update({ inStock: event.target.checked })}
          />
        </label>
      </div>
    </aside>
  )
}
