import { useSearchParams } from '@querent/react'
import { productCount } from '../shared/labels.ts'
import { shop } from '../shared/schema.ts'
import { search } from '../shared/search.ts'
import { EmptyState } from './EmptyState.tsx'
import { FilterChips } from './FilterChips.tsx'
import { FilterPanel } from './FilterPanel.tsx'
import { FrameworkSwitch } from './FrameworkSwitch.tsx'
import { LinkNotice } from './LinkNotice.tsx'
import { PageLinks } from './PageLinks.tsx'
import { ProductTable } from './ProductTable.tsx'
import { QueryView } from './QueryView.tsx'
import { SearchBox } from './SearchBox.tsx'
import { StateView } from './StateView.tsx'

export function App() {
  const [state] = useSearchParams(shop)
  const { products, total, page, pageCount, brands, sizes } = search(state)

  return (
    <>
      <header className="masthead">
        <h1>Footnote</h1>
        <SearchBox />
        <FrameworkSwitch />
      </header>
      <QueryView />
      <div className="layout">
        <FilterPanel brands={brands} sizes={sizes} />
        <main>
          <LinkNotice page={page} />
          <div className="summary">
            <h2 id="results" tabIndex={-1} aria-live="polite">
              {productCount(total)}
            </h2>
            <FilterChips />
          </div>
          {total > 0 ? <ProductTable products={products} /> : <EmptyState />}
          {pageCount > 1 && <PageLinks current={page} count={pageCount} />}
        </main>
        <StateView />
      </div>
    </>
  )
}
