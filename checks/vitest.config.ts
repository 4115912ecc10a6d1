import { defineConfig } from 'vitest/config'

// These checks run on the built packages, so there is no alias to the source here.
export default defineConfig({
  test: {
    exclude: ['**/node_modules', 'packaging/consumer'],
    testTimeout: 600_000,
    hookTimeout: 600_000,
    fileParallelism: false,
  },
})
