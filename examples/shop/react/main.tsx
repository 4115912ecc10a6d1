import { SearchParamsProvider } from '@querent/react/react-router'
import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { BrowserRouter } from 'react-router'
import { preparePage } from '../shared/prepare.ts'
import { QUERY_CONFIG } from '../shared/results.ts'
import { extensions } from '../shared/schema.ts'
import { App } from './App.tsx'

preparePage()

createRoot(document.getElementById('app')!).render(
  <StrictMode>
    <QueryClientProvider client={new QueryClient(QUERY_CONFIG)}>
      <BrowserRouter basename="/react/">
        <SearchParamsProvider extensions={extensions}>
          <App />
        </SearchParamsProvider>
      </BrowserRouter>
    </QueryClientProvider>
  </StrictMode>,
)
