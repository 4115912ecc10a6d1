import { createRequestHandler, defaultStreamHandler } from '@tanstack/react-router/ssr/server'
import { createAppRouter } from './router.tsx'

export function respond(request: Request): Promise<Response> {
  return createRequestHandler({ request, createRouter: createAppRouter })(defaultStreamHandler)
}
