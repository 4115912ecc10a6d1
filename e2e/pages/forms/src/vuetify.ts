import { createApp } from 'vue'
import { createVuetify } from 'vuetify'
import { aliases, mdi } from 'vuetify/iconsets/mdi-svg'
import 'vuetify/styles'
import VuetifyForm from './vuetify-form.vue'

createApp(VuetifyForm)
  .use(createVuetify({ icons: { aliases, sets: { mdi } } }))
  .mount('#app')
