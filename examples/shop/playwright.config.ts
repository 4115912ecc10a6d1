import { defineConfig } from '@playwright/test'
import { developmentServer, pageTests } from '../../e2e/harness/page-tests.ts'

const ORIGIN = 'http://127.0.0.1:4180'

export default defineConfig({
  ...pageTests,
  testDir: 'e2e',
  projects: ['react', 'vue'].map((name) => ({ name, use: { baseURL: `${ORIGIN}/${name}/` } })),
  webServer: developmentServer('vite build && vite preview --port 4180 --strictPort', ORIGIN),
})
