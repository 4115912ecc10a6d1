import { defineConfig } from 'tsdown'
import { library } from '../../tsdown.base.ts'

export default defineConfig({
  ...library,
  entry: [
    'src/index.ts',
    'src/routers/react-router.tsx',
    'src/routers/tanstack-router.ts',
    'src/routers/next.tsx',
    'src/routers/next-pages.tsx',
  ],
})
