import { VueQueryPlugin } from '@tanstack/vue-query'
import { createApp } from 'vue'
import App from './App.vue'

// With no plugin of their own, Querent's composables read and write the address bar.
createApp(App).use(VueQueryPlugin).mount('#app')
