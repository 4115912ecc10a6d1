import react from '@vitejs/plugin-react'
import { defineConfig, type Plugin } from 'vite'

/** Has the router answer every request but those for scripts, redirects included. */
const serverPages: Plugin = {
  name: 'server-pages',
  async configurePreviewServer({ middlewares }) {
    const { respond } = await import(new URL('dist/server/server.js', import.meta.url).href)
    middlewares.use(({ url = '', headers }, response, next) => {
      if (url.endsWith('.js')) return next()
      respond(new Request(`http://${headers.host}${url}`))
        .then(async (page: Response) => {
          response.writeHead(page.status, Object.fromEntries(page.headers)).end(await page.text())
        })
        .catch(next)
    })
  },
}

export default defineConfig({
  base: '/app/',
  logLevel: 'error',
  plugins: [react(), serverPages],
  build: { minify: false, rolldownOptions: { input: 'client.tsx', output: { entryFileNames: '[name].js' } } },
})
