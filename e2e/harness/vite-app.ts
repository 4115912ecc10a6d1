// Builds or serves the target that TARGET names: `node vite-app.ts build|start`.
import react from '@vitejs/plugin-react'
import vue from '@vitejs/plugin-vue'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { build, preview, type InlineConfig, type Plugin } from 'vite'
import { findTargets } from './discover.ts'
import { addressOf, HOST } from './target.ts'

// StrictMode's double effects and Vue's warnings exist only in development builds.
process.env['NODE_ENV'] = 'development'

const target = (await findTargets([process.env['TARGET'] ?? '']))[0]!
const root = join(target.directory, target.sources ?? '')
const clientDir = join(target.directory, 'dist', target.name, 'client')
const serverDir = join(target.directory, 'dist', target.name, 'server')
const serverEntry = ['server.ts', 'server.tsx'].find((file) => target.mode === 'path' && existsSync(join(root, file)))

const config = (options: NonNullable<InlineConfig['build']>): InlineConfig => ({
  configFile: false,
  root,
  base: `${target.base}/`,
  mode: 'development',
  logLevel: 'warn',
  plugins: [react(), vue()],
  define: {
    'import.meta.env.TARGET': JSON.stringify(target.name),
    'import.meta.env.URL_MODE': JSON.stringify(target.mode),
  },
  build: {
    minify: false,
    emptyOutDir: true,
    chunkSizeWarningLimit: Infinity,
    rolldownOptions: { checks: { moduleLevelDirective: false, pluginTimings: false } },
    ...options,
  },
})

async function renderDocument(url: string): Promise<string> {
  const entry = pathToFileURL(join(serverDir, 'server.js')).href
  const { render } = (await import(entry)) as { render: (request: Request) => string | Promise<string> }
  const html = await render(new Request(url))
  return readFileSync(join(clientDir, 'index.html'), 'utf8').replace('<div id="root">', (tag) => tag + html)
}

const serverPage: Plugin = {
  name: 'server-page',
  configurePreviewServer({ middlewares }) {
    middlewares.use(`${target.base}/server`, (request, response, fail) => {
      renderDocument(`http://${request.headers.host}${request.originalUrl}`).then(
        (html) => response.setHeader('content-type', 'text/html').end(html),
        fail,
      )
    })
  },
}

if (process.argv[2] === 'build') {
  await build(config({ outDir: clientDir }))
  if (serverEntry) {
    await build(config({ outDir: serverDir, ssr: serverEntry }))
    writeFileSync(join(clientDir, 'static.html'), await renderDocument(addressOf(target, '/static')))
  }
} else {
  await preview({
    ...config({ outDir: clientDir }),
    plugins: serverEntry ? [serverPage] : [],
    preview: { host: HOST, port: target.port, strictPort: true },
  })
}
