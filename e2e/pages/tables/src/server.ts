import { createStore, memoryHistory } from '@querent/core/store'
import { renderToString as renderReact } from 'react-dom/server'
import { renderToString as renderVue } from 'vue/server-renderer'
import { reactPage } from './react-page.tsx'
import { vuePage } from './vue-page.ts'

export async function render(url: string): Promise<string> {
  const store = createStore(memoryHistory(url))
  return url.startsWith('/react') ? renderReact(reactPage(url, store)) : renderVue(vuePage(url, store))
}
