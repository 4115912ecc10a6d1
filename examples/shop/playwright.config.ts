import { defineConfig } from '@playwright/test'
import { chromium } from '../../e2e/harness/browsers.ts'

const ORIGIN = 'http://127.0.0.1:4180'

export default defineConfig({
  testDir: 'e2e',
  forbidOnly: !!process.env['CI'],
  retries: 0,
  workers: 1,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  reporter: 'list',
  use: chromium,
  projects: ['react', 'vue'].map((name) => ({ name, use: { baseURL: `${ORIGIN}/${name}/` } })),
  webServer: {
    command: 'vite build && vite preview --port 4180 --strictPort',
    // Only a development build has React's and Vue's warnings, and StrictMode's double rendering.
    env: { NODE_ENV: 'development' },
    url: ORIGIN,
    timeout: 120_000,
  },
})
