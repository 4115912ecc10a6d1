import { browserHistory, createStore, hashHistory } from '@querent/core/store'
import { searchParamsPlugin } from '@querent/vue'
import { createApp, createSSRApp } from 'vue'
import { plainRouter } from '../../shared/plain-router.ts'
import App from './app.vue'

const root = document.getElementById('root')!
const app = (root.hasChildNodes() ? createSSRApp : createApp)(App, { url: new URL(location.href) })
if (import.meta.env['URL_MODE'] === 'hash') app.use(searchParamsPlugin, { store: createStore(hashHistory()) })
else if (plainRouter.pageName() === 'server') app.use(searchParamsPlugin, { store: createStore(browserHistory()) })
app.mount(root)
