import type { Plugin, PreviewServer, ViteDevServer } from 'vite'
import { details, shop } from '../shared/schema.ts'
import { catalogue } from './catalogue.ts'
import { search } from './search.ts'

const ANSWERS: Record<string, (url: string) => unknown> = {
  '/api/products': (url) => search(shop.read(url)),
  '/api/product': (url) => catalogue.find(({ name }) => name === details.read(url).product) ?? null,
}

/** Serves the API beside the pages, and reads its queries with the schemas that they write them with. */
export function api(): Plugin {
  function serve({ middlewares }: ViteDevServer | PreviewServer): void {
    for (const [path, answer] of Object.entries(ANSWERS)) {
      middlewares.use(path, (request, response) => {
        response.setHeader('Content-Type', 'application/json')
        response.end(JSON.stringify(answer(request.url ?? '')))
      })
    }
    // Every page under /react/ or /vue/ is a route of that framework's app.
    middlewares.use((request, _, next) => {
      const isPage = request.headers.accept?.includes('text/html')
      if (isPage) request.url = request.url?.replace(/^\/(react|vue)\/[^?]*/, '/$1/')
      next()
    })
  }
  return { name: 'shop-api', configureServer: serve, configurePreviewServer: serve }
}
