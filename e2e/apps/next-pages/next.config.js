/** @type {import('next').NextConfig} */
export default {
  basePath: '/app',
  reactStrictMode: true,
  typescript: { ignoreBuildErrors: true },
  rewrites: async () => [{ source: '/bargain', destination: '/items/9' }],
}
