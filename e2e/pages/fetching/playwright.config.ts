import { defineConfig } from '@playwright/test'
import { pageTests } from '../../harness/page-tests.ts'
import { NUXT, VITE } from './origins.ts'

const portOf = (origin: string) => Number(new URL(origin).port)

export default defineConfig({
  ...pageTests,
  // The counting server has one port.
  workers: 1,
  use: { ...pageTests.use, baseURL: VITE },
  webServer: [
    { command: `vite preview --port ${portOf(VITE)} --strictPort`, port: portOf(VITE) },
    {
      command: 'node nuxt/.output/server/index.mjs',
      env: { HOST: '127.0.0.1', PORT: String(portOf(NUXT)) },
      port: portOf(NUXT),
    },
  ],
})
