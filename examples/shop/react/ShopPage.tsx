import { useSearchParams, useSettledSearchParams } from '@querent/react'
import { keepPreviousData, useQuery } from '@tanstack/react-query'
import { productCount } from '../shared/labels.ts'
import { fetchResults } from '../shared/results.ts'
import { details, shop } from '../shared/schema.ts'
import { EmptyState } from './EmptyState.tsx'
import { ErrorState } from './ErrorState.tsx'
import { FilterChips } from './FilterChips.tsx'
import { FilterPanel } from './FilterPanel.tsx'
import { LinkNotice } from './LinkNotice.tsx'
import { LoadingState } from './LoadingState.tsx'
import { PageLinks } from './PageLinks.tsx'
import { ProductDialog } from './ProductDialog.tsx'
import { ProductTable } from './ProductTable.tsx'
import { StateView } from './StateView.tsx'

export function ShopPage() {
  const [{ product }] = useSearchParams(details)
  const [state, { stale }] = useSettledSearchParams(shop, { defer: false })
  const { data, error, isPlaceholderData, refetch } = useQuery({
    queryKey: ['products', state],
    queryFn: () => fetchResults(state),
    placeholderData: keepPreviousData,
  })

  return (
    <div className="layout">
      <FilterPanel results={data} />
      <main>
        <LinkNotice results={data} />
        <div className="summary">
          <h2 id="results" tabIndex={-1} aria-live="polite">
            {data ? productCount(data.total) : 'Products'}
          </h2>
          <FilterChips />
        </div>
        {data ? (
          <div className="results" aria-busy={stale || isPlaceholderData}>
            {data.total > 0 ? <ProductTable products={data.products} /> : <EmptyState />}
            {data.pageCount > 1 && <PageLinks current={data.page} count={data.pageCount} />}
          </div>
        ) : error ? (
          <ErrorState error={error} onRetry={() => refetch()} />
        ) : (
          <LoadingState />
        )}
      </main>
      <StateView />
      {product?.trim() && <ProductDialog key={product} name={product} />}
    </div>
  )
}
