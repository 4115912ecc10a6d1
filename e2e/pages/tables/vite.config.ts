import vue from '@vitejs/plugin-vue'
import { readFileSync } from 'node:fs'
import { defineConfig, type Plugin } from 'vite'

/** Renders every page on the server. */
const serverPages: Plugin = {
  name: 'server-pages',
  async configurePreviewServer({ middlewares }) {
    const { render } = await import(new URL('dist/server/server.js', import.meta.url).href)
    const shell = readFileSync(new URL('dist/index.html', import.meta.url), 'utf8')
    middlewares.use(({ url = '' }, response, next) => {
      if (!/^\/(react|vue)-/.test(url)) return next()
      render(url).then((html: string) => {
        response.setHeader('content-type', 'text/html').end(shell.replace('<div id="root">', (tag) => tag + html))
      }, next)
    })
  },
}

export default defineConfig({
  plugins: [vue(), serverPages],
  logLevel: 'error',
  build: { minify: false },
  preview: { host: '127.0.0.1', port: 4350, strictPort: true },
})
