import { browserHistory, createStore, hashHistory } from '@querent/core/store'
import { SearchParamsProvider } from '@querent/react'
import { StrictMode } from 'react'
import { createRoot, hydrateRoot } from 'react-dom/client'
import extensions from '../../shared/extensions.ts'
import { plainRouter } from '../../shared/plain-router.ts'
import { App } from './app.tsx'

let app = <App url={new URL(location.href)} />
if (plainRouter.providesStore()) {
  const history = import.meta.env['URL_MODE'] === 'hash' ? hashHistory() : browserHistory()
  app = <SearchParamsProvider store={createStore(history, { extensions })}>{app}</SearchParamsProvider>
}

const root = document.getElementById('root')!
if (root.hasChildNodes()) hydrateRoot(root, <StrictMode>{app}</StrictMode>)
else createRoot(root).render(<StrictMode>{app}</StrictMode>)
