import { defineConfig } from 'vite'

const target = process.env['TARGET']

export default defineConfig({
  base: '/app/',
  logLevel: 'warn',
  // The linked packages and the shared pages must use this app's copies.
  resolve: { dedupe: ['react', 'react-dom', 'react-router'] },
  define: { 'import.meta.env.TARGET': JSON.stringify(target) },
  build: {
    outDir: `dist/${target}`,
    minify: false,
    chunkSizeWarningLimit: Infinity,
    rolldownOptions: { checks: { moduleLevelDirective: false, pluginTimings: false } },
  },
})
