import { useSearchParams } from '@querent/react'
import type { Product } from '../shared/product.ts'
import { ariaSort, COLUMNS } from '../shared/columns.ts'
import { shop } from '../shared/schema.ts'
import { ProductRow } from './ProductRow.tsx'

export function ProductTable({ products }: { products: readonly Product[] }) {
  const [{ sort }, update] = useSearchParams(shop)

  return (
    <table aria-labelledby="results">
      <thead>
        <tr>
          {COLUMNS.map(({ by, label }) => (
            <th key={by} scope="col" aria-sort={ariaSort(sort, by)}>
              <button
                title="Hold Shift to sort by several columns"
                onClick={(event) => update(shop.cycleSort('sort', by, { multi: event.shiftKey }))}
              >
                {label}
              </button>
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {products.map((product) => (
          <ProductRow key={product.name} product={product} />
        ))}
      </tbody>
    </table>
  )
}
