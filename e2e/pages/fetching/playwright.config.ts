import { defineConfig } from '@playwright/test'
import { chromium } from '../../harness/browsers.ts'
import { NUXT, VITE } from './origins.ts'

const portOf = (origin: string) => Number(new URL(origin).port)

export default defineConfig({
  testDir: 'tests',
  forbidOnly: !!process.env['CI'],
  retries: 0,
  // The counting server has one port.
  workers: 1,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  reporter: 'list',
  use: { ...chromium, baseURL: VITE },
  webServer: [
    { command: `vite preview --port ${portOf(VITE)} --strictPort`, port: portOf(VITE) },
    {
      command: 'node nuxt/.output/server/index.mjs',
      env: { HOST: '127.0.0.1', PORT: String(portOf(NUXT)) },
      port: portOf(NUXT),
    },
  ],
})
