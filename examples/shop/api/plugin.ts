import type { Plugin, PreviewServer, ViteDevServer } from 'vite'
import { shop } from '../shared/schema.ts'
import { search } from './search.ts'

/** Serves `/api/products` beside the pages, and reads its query with the schema that they write it with. */
export function api(): Plugin {
  function serve({ middlewares }: ViteDevServer | PreviewServer): void {
    middlewares.use('/api/products', (request, response) => {
      const state = shop.read(request.url ?? '')
      response.setHeader('Content-Type', 'application/json')
      response.end(JSON.stringify(search(state)))
    })
  }
  return { name: 'shop-api', configureServer: serve, configurePreviewServer: serve }
}
