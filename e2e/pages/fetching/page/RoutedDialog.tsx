import { SearchParamsProvider } from '@querent/react/react-router'
import { BrowserRouter, Route, Routes } from 'react-router'
import { ItemDialog } from '../examples/recipes/ItemDialog.tsx'
import { Search } from '../examples/recipes/Search.tsx'

export function RoutedDialog() {
  return (
    <BrowserRouter basename="/react">
      <SearchParamsProvider>
        <Routes>
          <Route
            path="/dialog"
            element={
              <>
                <Search />
                <ItemDialog />
              </>
            }
          />
          <Route path="/basket/:item" element={<h1>Basket</h1>} />
        </Routes>
      </SearchParamsProvider>
    </BrowserRouter>
  )
}
