import { defineConfig } from '@playwright/test'
import { firefox } from '../../e2e/harness/browsers.ts'
import { developmentServer, pageTests } from '../../e2e/harness/page-tests.ts'

const ORIGIN = 'http://127.0.0.1:4180'

const projects = ['react', 'vue'].flatMap((name) => {
  const use = { baseURL: `${ORIGIN}/${name}/` }
  return [
    { name, use, testIgnore: 'webkit.spec.ts' },
    { name: `${name}:firefox`, use: { ...use, ...firefox }, grep: /@firefox/ },
    { name: `${name}:webkit`, use, testMatch: 'webkit.spec.ts' },
  ]
})

export default defineConfig({
  ...pageTests,
  testDir: 'e2e',
  projects,
  webServer: developmentServer('vite build && vite preview --port 4180 --strictPort', ORIGIN),
})
