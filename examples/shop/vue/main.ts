import { searchParamsPlugin } from '@querent/vue/vue-router'
import { VueQueryPlugin } from '@tanstack/vue-query'
import { createApp } from 'vue'
import { createRouter, createWebHistory } from 'vue-router'
import { preparePage } from '../shared/prepare.ts'
import { QUERY_CONFIG } from '../shared/results.ts'
import { extensions } from '../shared/schema.ts'
import App from './App.vue'
import SearchBox from './SearchBox.vue'
import ShopPage from './ShopPage.vue'
import SizeGuide from './SizeGuide.vue'

preparePage()

const router = createRouter({
  history: createWebHistory('/vue/'),
  routes: [
    { path: '/', components: { default: ShopPage, search: SearchBox } },
    { path: '/sizes', component: SizeGuide },
    { path: '/:unknown(.*)', redirect: { path: '/' } },
  ],
})

createApp(App)
  .use(router)
  .use(searchParamsPlugin, { router, extensions })
  .use(VueQueryPlugin, { queryClientConfig: QUERY_CONFIG })
  .mount('#app')
