import type { Theme } from 'vitepress'
import DefaultTheme from 'vitepress/theme'
import FieldPlayground from './FieldPlayground.vue'
import QueryPlayground from './QueryPlayground.vue'

export default {
  extends: DefaultTheme,
  enhanceApp: ({ app }) =>
    void app.component('QueryPlayground', QueryPlayground).component('FieldPlayground', FieldPlayground),
} satisfies Theme
