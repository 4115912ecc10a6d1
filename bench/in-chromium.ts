import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { chromium as playwright } from '@playwright/test'
import { build } from 'esbuild'
import { chromium } from '../e2e/harness/browsers.ts'

/** Bundles a module for production, and calls its `run` on a page in Chromium. */
export async function inChromium<Result>(module: URL): Promise<{ version: string; result: Result }> {
  const { outputFiles } = await build({
    entryPoints: [module.pathname],
    bundle: true,
    minify: true,
    globalName: 'bench',
    tsconfigRaw: { compilerOptions: { jsx: 'react-jsx' } },
    write: false,
  })
  const server = createServer((_, response) => response.setHeader('content-type', 'text/html').end('<!doctype html>'))
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const browser = await playwright.launch(chromium.launchOptions)
  try {
    const page = await browser.newPage()
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`)
    await page.addScriptTag({ content: outputFiles[0]!.text })
    return { version: browser.version(), result: await page.evaluate<Result>('bench.run()') }
  } finally {
    await browser.close()
    server.close()
  }
}
