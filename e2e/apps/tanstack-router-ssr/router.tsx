import { parseSearch, stringifySearch } from '@querent/react/tanstack-router'
import { createRouter, Scripts } from '@tanstack/react-router'
import { createRouteTree, Root } from '../tanstack-router/routes.tsx'

function Document() {
  return (
    <html>
      <head>
        <meta charSet="utf-8" />
        <link rel="icon" href="data:," />
      </head>
      <body>
        <Root />
        <Scripts />
        <script type="module" src="/app/client.js" />
      </body>
    </html>
  )
}

export function createAppRouter() {
  return createRouter({
    routeTree: createRouteTree(Document),
    basepath: '/app',
    scrollRestoration: true,
    parseSearch,
    stringifySearch,
  })
}
