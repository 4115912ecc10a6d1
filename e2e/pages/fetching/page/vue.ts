import { VueQueryPlugin } from '@tanstack/vue-query'
import { createApp, h, Suspense, type Component, type VNode } from 'vue'
import Products from '../examples/fetching/Products.vue'
import PageSize from '../examples/recipes/PageSize.vue'
import Search from '../examples/recipes/Search.vue'
import Controls from './Controls.vue'
import SuspendingProducts from './SuspendingProducts.vue'

const withControls = (results: VNode) => [h(Controls), h('main', results)]

const EXAMPLES: Record<string, Component> = {
  query: () => withControls(h(Products)),
  suspense: () =>
    withControls(
      h(Suspense, { timeout: 0 }, { default: () => h(SuspendingProducts), fallback: () => h('p', 'Fallback') }),
    ),
  search: Search,
  'page-size': PageSize,
}

export function show(name: string): void {
  createApp(EXAMPLES[name]!).use(VueQueryPlugin).mount('#app')
}
