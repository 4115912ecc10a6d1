import { browserHistory, createStore } from '@querent/core/store'
import { hydrateRoot } from 'react-dom/client'
import { reactPage } from './react-page.tsx'
import { vuePage } from './vue-page.ts'

const root = document.getElementById('root')!
const store = createStore(browserHistory())

if (location.pathname.startsWith('/react')) hydrateRoot(root, reactPage(location.pathname, store))
else vuePage(location.pathname, store).mount(root)

Object.assign(window, { store })
