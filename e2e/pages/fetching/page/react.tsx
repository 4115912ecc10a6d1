import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { StrictMode, Suspense, type ReactNode } from 'react'
import { createRoot } from 'react-dom/client'
import { Products } from '../examples/fetching/Products.tsx'
import { Products as SuspendingProducts } from '../examples/fetching/SuspendingProducts.tsx'
import { Products as SwrProducts } from '../examples/fetching/SwrProducts.tsx'
import { Filter } from '../examples/getting-started/Filter.tsx'
import { Chips } from '../examples/recipes/Chips.tsx'
import { PageSize } from '../examples/recipes/PageSize.tsx'
import { SavedView } from '../examples/recipes/SavedView.tsx'
import { Search } from '../examples/recipes/Search.tsx'
import { Controls } from './Controls.tsx'
import { Paged } from './Paged.tsx'
import { RoutedDialog } from './RoutedDialog.tsx'
import { Products as SuspendingSwrProducts } from './SuspendingSwrProducts.tsx'

const withControls = (results: ReactNode) => (
  <>
    <Controls />
    <main>{results}</main>
  </>
)

const EXAMPLES: Record<string, ReactNode> = {
  query: withControls(<Products />),
  suspense: withControls(
    <Suspense fallback="Fallback">
      <SuspendingProducts />
    </Suspense>,
  ),
  swr: withControls(<SwrProducts />),
  'swr-suspense': withControls(
    <Suspense fallback="Fallback">
      <SuspendingSwrProducts />
    </Suspense>,
  ),
  filter: <Filter />,
  chips: <Chips />,
  search: <Search />,
  'page-size': <PageSize />,
  views: (
    <>
      <Search />
      <SavedView name="mine" />
    </>
  ),
  paged: <Paged />,
  dialog: <RoutedDialog />,
}

export function show(name: string): void {
  createRoot(document.getElementById('root')!).render(
    <StrictMode>
      <QueryClientProvider client={new QueryClient()}>{EXAMPLES[name]}</QueryClientProvider>
    </StrictMode>,
  )
}
