import type { Target } from '../../harness/target.ts'
import { nuxt } from '../nuxt/target.ts'

export default [
  {
    ...nuxt,
    name: 'nuxt-3.13',
    port: 4361,
    build:
      'node ../../harness/stage.ts nuxt vue-router && node_modules/.bin/nuxt build dist/apps/nuxt --logLevel silent',
    start: 'node dist/apps/nuxt/.output/server/index.mjs',
  },
] satisfies Target[]
