import { defineConfig } from '@playwright/test'
import { chromium } from '../../harness/browsers.ts'

const ORIGIN = 'http://127.0.0.1:4350'

export default defineConfig({
  testDir: 'tests',
  forbidOnly: !!process.env['CI'],
  retries: 0,
  workers: 1,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  reporter: 'list',
  use: chromium,
  projects: ['react-8', 'react-9', 'vue-8', 'vue-9'].map((name) => ({ name, use: { baseURL: `${ORIGIN}/${name}` } })),
  webServer: {
    command: 'vite build && vite build --ssr src/server.ts --outDir dist/server && vite preview',
    // Only a development build has React's and Vue's warnings, and StrictMode's double rendering.
    env: { NODE_ENV: 'development' },
    url: `${ORIGIN}/react-8`,
    timeout: 120_000,
  },
})
