/** @type {import('next').NextConfig} */
export default {
  basePath: '/app',
  // The oldest version's target stands for apps without it.
  ...(!process.env['TARGET']?.endsWith('-14') && { i18n: { locales: ['en', 'fr'], defaultLocale: 'en' } }),
  reactStrictMode: true,
  typescript: { ignoreBuildErrors: true },
  rewrites: async () => [{ source: '/bargain', destination: '/items/9' }],
}
