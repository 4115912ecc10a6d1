'use client'

import { useSearchForm, useSearchParams, useSettledSearchParams } from '@querent/react'
import { keepPreviousData, useQuery } from '@tanstack/react-query'
import { fetchProducts } from './api'
import { BRANDS, COLUMNS, shop, sortOrder } from './shop'

export function ShopPage() {
  const [state, update] = useSearchParams(shop)
  const { values, errors, set } = useSearchForm(shop)
  const [settled, { stale, ready }] = useSettledSearchParams(shop, { defer: false })
  const { data, error, isFetching } = useQuery({
    queryKey: ['products', settled],
    queryFn: () => fetchProducts(settled),
    enabled: ready,
    placeholderData: keepPreviousData,
  })

  return (
    <main>
      <input type="search" aria-label="Search" value={values.q} onChange={(event) => set({ q: event.target.value })} />
      {BRANDS.map((brand) => (
        <label key={brand}>
          <input
            type="checkbox"
            checked={state.brand.includes(brand)}
            onChange={() => update(shop.toggle('brand', brand))}
          />
          {brand}
        </label>
      ))}
      {(['min', 'max'] as const).map((end) => (
        <label key={end}>
          Price, {end}
          <input
            inputMode="decimal"
            value={values.price[end] ?? ''}
            onChange={(event) => set({ price: { ...values.price, [end]: event.target.value } })}
          />
        </label>
      ))}
      <p role="alert">{errors.price ?? error?.message}</p>

      <table aria-busy={stale || isFetching}>
        <thead>
          <tr>
            {COLUMNS.map((column) => (
              <th key={column} aria-sort={sortOrder(state, column)}>
                <button onClick={() => update(shop.cycleSort('sort', column))}>{column}</button>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {data?.rows.map((row) => (
            <tr key={row.name}>
              {COLUMNS.map((column) => (
                <td key={column}>{row[column]}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {data?.rows.length === 0 && <p>No products</p>}

      <button disabled={state.page === 1} onClick={() => update({ page: state.page - 1 })}>
        Previous
      </button>
      <button disabled={state.page >= (data?.pages ?? 0)} onClick={() => update({ page: state.page + 1 })}>
        Next
      </button>
    </main>
  )
}
