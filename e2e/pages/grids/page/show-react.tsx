import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { StrictMode, type ReactNode } from 'react'
import { createRoot } from 'react-dom/client'

// With answers that stay fresh, Back causes one render and no later one that could hide a grid's mistake.
const client = new QueryClient({ defaultOptions: { queries: { staleTime: Infinity } } })

export function showReact(page: ReactNode): void {
  createRoot(document.getElementById('root')!).render(
    <StrictMode>
      <QueryClientProvider client={client}>{page}</QueryClientProvider>
    </StrictMode>,
  )
}
