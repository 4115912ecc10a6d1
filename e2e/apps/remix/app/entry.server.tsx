import type { EntryContext } from '@remix-run/node'
import { RemixServer } from '@remix-run/react'
import { renderToString } from 'react-dom/server'

export default function render(request: Request, status: number, headers: Headers, context: EntryContext) {
  headers.set('content-type', 'text/html')
  const html = renderToString(<RemixServer context={context} url={request.url} />)
  return new Response(`<!doctype html>${html}`, { status, headers })
}
