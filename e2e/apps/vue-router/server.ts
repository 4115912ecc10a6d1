import { createSSRApp } from 'vue'
import { createMemoryHistory } from 'vue-router'
import { renderToString } from 'vue/server-renderer'
import { createAppWith } from './create-app.ts'

export async function render(request: Request): Promise<string> {
  const { pathname, search } = new URL(request.url)
  const history = createMemoryHistory(import.meta.env.BASE_URL)
  return renderToString(await createAppWith(createSSRApp, history, pathname.slice(history.base.length) + search))
}
