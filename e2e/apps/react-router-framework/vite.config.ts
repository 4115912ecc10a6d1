import { reactRouter } from '@react-router/dev/vite'
import { defineConfig } from 'vite'

export default defineConfig({
  base: '/app/',
  logLevel: 'warn',
  plugins: [reactRouter()],
  build: { rolldownOptions: { checks: { moduleLevelDirective: false, pluginTimings: false } } },
})
