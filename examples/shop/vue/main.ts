import { searchParamsPlugin } from '@querent/vue/vue-router'
import { VueQueryPlugin } from '@tanstack/vue-query'
import { createApp } from 'vue'
import { createRouter, createWebHistory } from 'vue-router'
import { extensions } from '../shared/schema.ts'
import App from './App.vue'
import SearchBox from './SearchBox.vue'
import ShopPage from './ShopPage.vue'
import SizeGuide from './SizeGuide.vue'

const router = createRouter({
  history: createWebHistory('/vue/'),
  routes: [
    { path: '/', components: { default: ShopPage, search: SearchBox } },
    { path: '/sizes', component: SizeGuide },
  ],
})

createApp(App).use(router).use(searchParamsPlugin, { router, extensions }).use(VueQueryPlugin).mount('#app')
