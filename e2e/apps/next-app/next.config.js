const target = process.env['TARGET'] ?? 'next-app'
const cacheComponents = target === 'next-app-cache'

/** @type {import('next').NextConfig} */
export default {
  basePath: '/app',
  distDir: `.next/${target}`,
  ...(cacheComponents && { cacheComponents, partialPrefetching: true }),
  env: { CACHE_COMPONENTS: cacheComponents ? 'on' : '' },
  redirects: async () => [
    {
      source: '/list',
      has: [{ type: 'query', key: 'page', value: '99' }],
      destination: '/list?page=5',
      permanent: false,
    },
    // Under a base path, a refresh in Next 14.2.0 also asks for the route without it.
    {
      source: '/:page',
      has: [{ type: 'header', key: 'rsc' }],
      destination: '/app/:page',
      basePath: false,
      permanent: false,
    },
  ],
  typescript: { ignoreBuildErrors: true },
}
