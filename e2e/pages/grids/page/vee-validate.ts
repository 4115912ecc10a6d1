import { createApp } from 'vue'
import VeeForm from '../examples/VeeForm.vue'
import VeeForm5 from './VeeForm5.vue'

export const show = (version: 4 | 5) => createApp(version === 4 ? VeeForm : VeeForm5).mount('#root')
