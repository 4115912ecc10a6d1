import createMiddleware from 'next-intl/middleware'
import { routing } from './i18n/routing.ts'

export default createMiddleware(routing)

// The pages under `/site` have no language.
export const config = { matcher: '/((?!_next|site).*)' }
