import { createStore, memoryHistory } from '@querent/core/store'
import { SearchParamsProvider } from '@querent/react'
import { renderToString } from 'react-dom/server'
import extensions from '../../shared/extensions.ts'
import { plainRouter } from '../../shared/plain-router.ts'
import { App } from './app.tsx'

export function render(request: Request): string {
  const url = new URL(request.url)
  const app = <App url={url} />
  if (plainRouter.pageName(url) === 'static') return renderToString(app)
  return renderToString(
    <SearchParamsProvider store={createStore(memoryHistory(url.href), { extensions })}>{app}</SearchParamsProvider>,
  )
}
