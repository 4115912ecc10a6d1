import { browserHistory, createStore, hashHistory } from '@querent/core/store'
import { searchParamsPlugin } from '@querent/vue'
import { createApp, createSSRApp } from 'vue'
import extensions from '../../shared/extensions.ts'
import { plainRouter } from '../../shared/plain-router.ts'
import App from './app.vue'

const root = document.getElementById('root')!
const app = (root.hasChildNodes() ? createSSRApp : createApp)(App, { url: new URL(location.href) })
if (plainRouter.providesStore()) {
  const history = import.meta.env['URL_MODE'] === 'hash' ? hashHistory() : browserHistory()
  app.use(searchParamsPlugin, { store: createStore(history, { extensions }) })
}
app.mount(root)
