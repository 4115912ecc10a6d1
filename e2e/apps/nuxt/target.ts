import { cannot, type Target } from '../../harness/target.ts'

export const nuxt = {
  name: 'nuxt',
  build: 'nuxt build --logLevel silent',
  start: 'node .output/server/index.mjs',
  port: 4160,
  base: '/app',
  mode: 'path',
  redirectsToReport: true,
  walkHas: ['loader'],
  looseRedirects: true,
  marks: { shallow: cannot('Route middleware runs on every navigation.') },
} satisfies Target

export default [nuxt]
