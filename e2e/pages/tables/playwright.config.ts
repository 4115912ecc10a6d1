import { defineConfig } from '@playwright/test'
import { developmentServer, pageTests } from '../../harness/page-tests.ts'

const ORIGIN = 'http://127.0.0.1:4350'

export default defineConfig({
  ...pageTests,
  projects: ['react-8', 'react-9', 'vue-8', 'vue-9'].map((name) => ({ name, use: { baseURL: `${ORIGIN}/${name}` } })),
  webServer: developmentServer(
    'vite build && vite build --ssr src/server.ts --outDir dist/server && vite preview',
    `${ORIGIN}/react-8`,
  ),
})
