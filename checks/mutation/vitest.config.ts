import { defineConfig } from 'vitest/config'

// These tests run once for each mutant, so the generated ones are short, and the files share their modules.
export default defineConfig({
  test: {
    include: ['packages/core/src/{store,extensions}/**/*.test.ts'],
    exclude: ['**/{window,memory}-history.test.ts'],
    setupFiles: ['vitest.setup.ts'],
    env: { FUZZ_DEPTH: '2', FUZZ_RUNS: '10' },
    isolate: false,
    testTimeout: 60_000,
  },
})
