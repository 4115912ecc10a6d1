import createNextIntlPlugin from 'next-intl/plugin'

const target = process.env['TARGET'] ?? 'next-shapes'

export default createNextIntlPlugin()({
  trailingSlash: true,
  distDir: `.next/${target}`,
  ...(target === 'next-shapes-cache' && { cacheComponents: true, partialPrefetching: true }),
  typescript: { ignoreBuildErrors: true },
})
