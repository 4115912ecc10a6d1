import { defineConfig } from '@playwright/test'
import { chromium } from '../../harness/browsers.ts'

const ORIGIN = 'http://127.0.0.1:4380'

export default defineConfig({
  testDir: 'tests',
  forbidOnly: !!process.env['CI'],
  retries: 0,
  workers: 1,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  reporter: 'list',
  // The order of a date input's parts depends on the locale.
  use: { ...chromium, locale: 'en-US' },
  projects: [
    ...['react', 'vue'].map((name) => ({ name, testIgnore: 'components.spec.ts' })),
    ...['element-plus', 'vuetify'].map((name) => ({ name, testIgnore: 'native.spec.ts' })),
  ].map((project) => ({ ...project, use: { baseURL: `${ORIGIN}/${project.name}/` } })),
  webServer: {
    command: 'vite build && vite preview --port 4380 --strictPort',
    // Only a development build has React's and Vue's warnings, and StrictMode's double rendering.
    env: { NODE_ENV: 'development' },
    url: ORIGIN,
    timeout: 120_000,
  },
})
