import { cannot, type Target } from '../../harness/target.ts'

// StrictMode's double effects and hydration's warnings exist only in development builds.
const vite = 'NODE_ENV=development vite'

export default [
  {
    name: 'tanstack-router-ssr',
    build: `${vite} build && ${vite} build --ssr server.ts --outDir dist/server`,
    start: `${vite} preview --host $HOST --port $PORT --strictPort`,
    port: 4341,
    base: '/app',
    mode: 'path',
    variant: true,
    walkHas: ['loader'],
    marks: { static: cannot("The router hydrates with the address bar's query, whatever the page was built with.") },
  },
] satisfies Target[]
