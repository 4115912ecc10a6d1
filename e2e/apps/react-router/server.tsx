import { renderToString } from 'react-dom/server'
import { createStaticHandler, createStaticRouter, StaticRouterProvider } from 'react-router'
import { basename } from './layout.tsx'
import { routes } from './routes.tsx'

const handler = createStaticHandler(routes, { basename })

export async function render(request: Request): Promise<string> {
  const context = await handler.query(request)
  if (context instanceof Response) throw new Error(`${request.url}: expected a page, got a ${context.status} response`)
  return renderToString(
    <StaticRouterProvider router={createStaticRouter(handler.dataRoutes, context)} context={context} />,
  )
}
