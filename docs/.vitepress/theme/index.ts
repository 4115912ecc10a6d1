import type { Theme } from 'vitepress'
import DefaultTheme from 'vitepress/theme'
import QueryPlayground from './QueryPlayground.vue'

export default {
  extends: DefaultTheme,
  enhanceApp: ({ app }) => void app.component('QueryPlayground', QueryPlayground),
} satisfies Theme
