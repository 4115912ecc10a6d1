import { VueQueryPlugin } from '@tanstack/vue-query'
import { createApp, h, Suspense, type Component, type VNode } from 'vue'
import Products from '../examples/fetching/Products.vue'
import Filter from '../examples/getting-started/Filter.vue'
import PageSize from '../examples/recipes/PageSize.vue'
import SavedView from '../examples/recipes/SavedView.vue'
import Search from '../examples/recipes/Search.vue'
import Controls from './Controls.vue'
import Paged from './Paged.vue'
import { showDialog } from './routed-dialog.ts'
import SuspendingProducts from './SuspendingProducts.vue'

const withControls = (results: VNode) => [h(Controls), h('main', results)]

const EXAMPLES: Record<string, Component> = {
  query: () => withControls(h(Products)),
  suspense: () =>
    withControls(
      h(Suspense, { timeout: 0 }, { default: () => h(SuspendingProducts), fallback: () => h('p', 'Fallback') }),
    ),
  filter: Filter,
  search: Search,
  'page-size': PageSize,
  views: () => [h(Search), h(SavedView, { name: 'mine' })],
  paged: Paged,
}

export function show(name: string): void {
  if (name === 'dialog') showDialog()
  else createApp(EXAMPLES[name]!).use(VueQueryPlugin).mount('#app')
}
