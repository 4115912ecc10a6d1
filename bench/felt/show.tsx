import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { createRoot } from 'react-dom/client'

export function show(page: ReactNode): void {
  const client = new QueryClient({ defaultOptions: { queries: { gcTime: 0 } } })
  createRoot(document.getElementById('root')!).render(<QueryClientProvider client={client}>{page}</QueryClientProvider>)
}
