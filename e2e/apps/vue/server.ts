import { createStore, memoryHistory } from '@querent/core/store'
import { searchParamsPlugin } from '@querent/vue'
import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import extensions from '../../shared/extensions.ts'
import { plainRouter } from '../../shared/plain-router.ts'
import App from './app.vue'

export function render(request: Request): Promise<string> {
  const url = new URL(request.url)
  const app = createSSRApp(App, { url })
  if (plainRouter.pageName(url) === 'server')
    app.use(searchParamsPlugin, { store: createStore(memoryHistory(url.href), { extensions }) })
  return renderToString(app)
}
