import { createNavigation } from 'next-intl/navigation'
import { defineRouting } from 'next-intl/routing'

/** English has no prefix, so the middleware rewrites `/list` to `/en/list`, and redirects the other way. */
export const routing = defineRouting({
  locales: ['en', 'fr'],
  defaultLocale: 'en',
  localePrefix: 'as-needed',
  localeCookie: false,
})

export const { Link, usePathname, useRouter } = createNavigation(routing)
