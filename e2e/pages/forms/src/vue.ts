import { createApp } from 'vue'
import NativeForm from './native-form.vue'

createApp(NativeForm).mount('#app')
