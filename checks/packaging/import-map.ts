import { chromium } from '@playwright/test'
import { buildSync } from 'esbuild'
import { createRequire } from 'node:module'
import { join, relative } from 'node:path'
import { chromium as installed } from '../../e2e/harness/browsers.ts'

/** Loads a module of the project in Chromium, with the files of `entries` as they were installed. Gives its default export. */
export async function runWithImportMap(project: string, entries: readonly string[], module: string): Promise<unknown> {
  const require = createRequire(`${project}/`)
  const esmFile = (entry: string): string => `/${relative(project, require.resolve(entry)).replace(/\.cjs$/, '.js')}`

  // React publishes no ES module, so this does what a CDN would.
  const contents = `
    export { ${Object.keys(require('react')).join(', ')} } from 'react'
    export { jsx, jsxs } from 'react/jsx-runtime'
    export { flushSync } from 'react-dom'
    export { createRoot } from 'react-dom/client'`
  buildSync({
    stdin: { contents, resolveDir: project },
    bundle: true,
    format: 'esm',
    outfile: join(project, 'react.js'),
  })

  const imports = {
    ...Object.fromEntries(entries.map((entry) => [entry, esmFile(entry)])),
    react: '/react.js',
    'react/jsx-runtime': '/react.js',
    vue: '/node_modules/vue/dist/vue.runtime.esm-browser.js',
  }
  const body = `<script type="importmap">${JSON.stringify({ imports })}</script>`

  const browser = await chromium.launch(installed.launchOptions)
  try {
    const page = await browser.newPage()
    await page.route('**', (route) => {
      const { pathname } = new URL(route.request().url())
      return route.fulfill(pathname === '/' ? { contentType: 'text/html', body } : { path: join(project, pathname) })
    })
    await page.goto('http://app.test/')
    return await page.evaluate(`import('/${module}').then((module) => module.default)`)
  } finally {
    await browser.close()
  }
}
