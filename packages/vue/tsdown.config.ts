import { defineConfig } from 'tsdown'
import { library } from '../../tsdown.base.ts'

const entry = ['src/index.ts', 'src/*/index.ts', 'src/routers/vue-router/index.ts']

export default defineConfig([
  // Nuxt's kit is ESM only. The module loads `nuxt-store` by its path.
  { ...library, format: 'esm', entry: [...entry, 'src/routers/nuxt/index.ts', 'src/routers/nuxt/nuxt-store.ts'] },
  { ...library, format: 'cjs', entry },
])
