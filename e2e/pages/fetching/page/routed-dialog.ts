import { searchParamsPlugin } from '@querent/vue/vue-router'
import { createApp, h } from 'vue'
import { createRouter, createWebHistory, RouterView } from 'vue-router'
import ItemDialog from '../examples/recipes/ItemDialog.vue'
import Search from '../examples/recipes/Search.vue'

export function showDialog(): void {
  const router = createRouter({
    history: createWebHistory('/vue'),
    routes: [
      { path: '/dialog', component: { render: () => [h(Search), h(ItemDialog)] } },
      { path: '/basket/:item', component: { render: () => h('h1', 'Basket') } },
    ],
  })
  createApp(RouterView).use(router).use(searchParamsPlugin, { router }).mount('#app')
}
