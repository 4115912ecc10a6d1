import 'element-plus/dist/index.css'
import { createApp } from 'vue'
import ElementPlusForm from './element-plus-form.vue'

createApp(ElementPlusForm).mount('#app')
