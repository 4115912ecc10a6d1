import { searchParamsFeature, useTableState } from '@querent/react/tanstack-table'
import { FlexRender, rowSortingFeature, tableFeatures, useTable } from '@tanstack/react-table'
import { ariaSort, TABLE_OPTIONS } from '../shared/columns.ts'
import type { Product } from '../shared/product.ts'
import { shop } from '../shared/schema.ts'
import { ProductRow } from './ProductRow.tsx'

const features = tableFeatures({ rowSortingFeature, searchParamsFeature })

export function ProductTable({ products }: { products: readonly Product[] }) {
  const table = useTable({ ...TABLE_OPTIONS, features, data: products, ...useTableState(shop, { sorting: 'sort' }) })

  return (
    <table aria-labelledby="results">
      <thead>
        <tr>
          {table.getFlatHeaders().map((header) => (
            <th key={header.id} scope="col" aria-sort={ariaSort(header.column.getIsSorted())}>
              <button title="Hold Shift to sort by several columns" onClick={header.column.getToggleSortingHandler()}>
                <FlexRender header={header} />
              </button>
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {table.getRowModel().rows.map(({ id, original }) => (
          <ProductRow key={id} product={original} />
        ))}
      </tbody>
    </table>
  )
}
