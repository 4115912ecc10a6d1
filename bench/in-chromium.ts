import { once } from 'node:events'
import { createServer, type RequestListener } from 'node:http'
import type { AddressInfo } from 'node:net'
import { chromium as playwright, type Browser } from '@playwright/test'
import { build, type Plugin } from 'esbuild'
import { chromium } from '../e2e/harness/browsers.ts'

/** A module as a script for production. Its exports are on the global `bench`. */
export async function bundle(module: URL, plugins: Plugin[] = []): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [module.pathname],
    bundle: true,
    minify: true,
    globalName: 'bench',
    tsconfigRaw: { compilerOptions: { jsx: 'react-jsx' } },
    write: false,
    plugins,
  })
  return outputFiles[0]!.text
}

/** Runs `measure` with Chromium and the origin of a server that answers by `respond`. */
export async function withChromium<Result>(
  respond: RequestListener,
  measure: (browser: Browser, origin: string) => Promise<Result>,
): Promise<{ version: string; result: Result }> {
  const server = createServer(respond)
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const browser = await playwright.launch(chromium.launchOptions)
  try {
    const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
    return { version: browser.version(), result: await measure(browser, origin) }
  } finally {
    await browser.close()
    server.close()
  }
}

/** Bundles a module for production, and calls its `run` on a page in Chromium. */
export async function inChromium<Result>(module: URL): Promise<{ version: string; result: Result }> {
  const content = await bundle(module)
  return withChromium(
    (_, response) => response.setHeader('content-type', 'text/html').end('<!doctype html>'),
    async (browser, origin) => {
      const page = await browser.newPage()
      await page.goto(origin)
      await page.addScriptTag({ content })
      return page.evaluate<Result>('bench.run()')
    },
  )
}
