import { defineConfig } from '@playwright/test'
import { developmentServer, pageTests } from '../../harness/page-tests.ts'

const ORIGIN = 'http://127.0.0.1:4385'

export default defineConfig({
  ...pageTests,
  // East of UTC, a picked day would slip to the day before if it were written as a moment.
  use: {
    ...pageTests.use,
    baseURL: ORIGIN,
    locale: 'en-US',
    timezoneId: 'Pacific/Auckland',
    viewport: { width: 1000, height: 900 },
  },
  webServer: developmentServer('vite build && vite preview --port 4385 --strictPort', ORIGIN),
})
