import Aura from '@primeuix/themes/aura'
import { VueQueryPlugin } from '@tanstack/vue-query'
import PrimeVue from 'primevue/config'
import { createApp, type App } from 'vue'
import { orders } from '../examples/orders.ts'
import PrimeOrders from '../examples/PrimeOrders.vue'
import Ranges from '../examples/Ranges.vue'

function show(app: App): void {
  app
    .use(VueQueryPlugin)
    .use(PrimeVue, { theme: { preset: Aura } })
    .mount('#root')
}

export const showTable = () => show(createApp(PrimeOrders, { schema: orders }))
export const showRanges = () => show(createApp(Ranges))
