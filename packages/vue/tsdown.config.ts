import { defineConfig } from 'tsdown'
import { library } from '../../tsdown.base.ts'

const entry = ['src/index.ts', 'src/*/index.ts', 'src/routers/vue-router/index.ts']

export default defineConfig([
  // Nuxt's kit is ESM only. The module loads `install` by its path.
  { ...library, format: 'esm', entry: [...entry, 'src/routers/nuxt/index.ts', 'src/routers/nuxt/install.ts'] },
  { ...library, format: 'cjs', entry },
])
