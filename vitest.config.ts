import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

const fromRoot = (path: string): string => fileURLToPath(new URL(path, import.meta.url))

export default defineConfig({
  resolve: {
    alias: [
      { find: /^@querent\/core$/, replacement: fromRoot('packages/core/src/params/index.ts') },
      { find: /^@querent\/core\/(\w+)$/, replacement: fromRoot('packages/core/src/$1/index.ts') },
    ],
  },
  test: {
    setupFiles: [fromRoot('vitest.setup.ts')],
    // The exhaustive checks of the store take over half a minute on a busy machine.
    testTimeout: 180_000,
    projects: [
      { extends: true, test: { name: 'core', include: ['packages/core/src/**/*.test.ts'] } },
      {
        extends: true,
        test: { name: 'react', environment: 'jsdom', include: ['packages/react/src/**/*.test.{ts,tsx}'] },
      },
      {
        extends: true,
        // `dedupe` resolves these from the root, where the oldest supported versions are installed.
        root: fromRoot('packages/react/oldest'),
        resolve: { dedupe: ['react', 'react-dom', 'react-router', '@tanstack/react-router', '@testing-library/react'] },
        test: {
          name: 'react-18',
          environment: 'jsdom',
          dir: fromRoot('packages/react/src'),
          include: ['**/*.test.{ts,tsx}'],
          exclude: ['**/next*/**'],
          env: { REACT_MAJOR: '18' },
        },
      },
      { extends: true, test: { name: 'vue', environment: 'jsdom', include: ['packages/vue/src/**/*.test.ts'] } },
      {
        extends: true,
        root: fromRoot('packages/vue/oldest'),
        resolve: { dedupe: ['vue', 'vue-router', 'pinia', '@vue/test-utils'] },
        test: {
          name: 'vue-oldest',
          environment: 'jsdom',
          dir: fromRoot('packages/vue/src'),
          include: ['**/*.test.ts'],
          exclude: ['**/nuxt/**'],
          // Node would give it the newest Vue.
          server: { deps: { inline: [/vue-table/] } },
          env: { VUE_VERSIONS: 'oldest' },
        },
      },
      {
        extends: true,
        test: {
          name: 'types',
          include: [],
          typecheck: {
            enabled: true,
            only: true,
            include: ['packages/*/src/**/*.test-d.{ts,tsx}'],
            tsconfig: 'tsconfig.type-tests.json',
          },
        },
      },
    ],
  },
})
