import { readFileSync } from 'node:fs'
import type { Plugin } from 'esbuild'
import { bundle } from '../in-chromium.ts'

const here = (file: string) => new URL(file, import.meta.url)

const nuqsHooks: Plugin = {
  name: 'nuqs hooks',
  setup: (build) =>
    build.onResolve({ filter: /\/use(DataGrid|Orders)$/ }, () => ({ path: here('nuqs-hooks.ts').pathname })),
}

const noPrefetch: Plugin = {
  name: 'no prefetch',
  setup: (build) =>
    build.onLoad({ filter: /\/(useOrders|nuqs-hooks)\.ts$/ }, ({ path }) => {
      const parts = readFileSync(path, 'utf8').split('usePrefetchQuery(query)')
      if (parts.length !== 2) throw new Error(`${path} should prefetch once`)
      return { contents: parts.join(''), loader: 'ts' }
    }),
}

/** The manual's page for each library. Only the search box and the grid's two hooks differ. */
export async function pageScripts({ prefetch }: { prefetch: boolean }): Promise<[querent: string, nuqs: string]> {
  const plugins = prefetch ? [] : [noPrefetch]
  return [await bundle(here('querent.tsx'), plugins), await bundle(here('nuqs.tsx'), [nuqsHooks, ...plugins])]
}
