import { defineConfig } from '@playwright/test'
import { developmentServer, pageTests } from '../../harness/page-tests.ts'

const ORIGIN = 'http://127.0.0.1:4380'

export default defineConfig({
  ...pageTests,
  // The order of a date input's parts depends on the locale.
  use: { ...pageTests.use, locale: 'en-US' },
  projects: [
    ...['react', 'vue'].map((name) => ({ name, testIgnore: 'components.spec.ts' })),
    ...['element-plus', 'vuetify'].map((name) => ({ name, testIgnore: ['native.spec.ts', 'recipe.spec.ts'] })),
  ].map((project) => ({ ...project, use: { baseURL: `${ORIGIN}/${project.name}/` } })),
  webServer: developmentServer('vite build && vite preview --port 4380 --strictPort', ORIGIN),
})
