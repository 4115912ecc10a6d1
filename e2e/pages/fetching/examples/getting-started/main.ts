import { VueQueryPlugin } from '@tanstack/vue-query'
import { createApp } from 'vue'
import ShopPage from './ShopPage.vue'

createApp(ShopPage).use(VueQueryPlugin).mount('#app')
