import react from '@vitejs/plugin-react'
import { defineConfig, type Plugin } from 'vite'
import manifest from './package.json' with { type: 'json' }

const VERSIONS = Object.entries(manifest.devDependencies)

/** Fails the build if another version than this app's own gets in. pnpm's paths name the version. */
const onlyOldest: Plugin = {
  name: 'only-oldest',
  moduleParsed({ id }) {
    for (const [name, version] of VERSIONS) {
      const isOther = id.includes(`/node_modules/${name}/`) && !id.includes(`/${name.replace('/', '+')}@${version}`)
      if (isOther) this.error(`${name}: expected version ${version}, got ${id}`)
    }
  },
}

export default defineConfig({
  base: '/app/',
  logLevel: 'error',
  plugins: [react(), onlyOldest],
  resolve: { dedupe: VERSIONS.map(([name]) => name) },
  define: { 'import.meta.env.TARGET': '"tanstack-router-oldest"' },
  build: { minify: false },
})
