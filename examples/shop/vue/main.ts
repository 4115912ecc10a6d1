import { createApp } from 'vue'
import App from './App.vue'

// With no plugin, the composables read and write the address bar.
createApp(App).mount('#app')
