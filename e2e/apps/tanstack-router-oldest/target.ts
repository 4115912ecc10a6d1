import { cannot, clientOnly, notApplicable, type Target } from '../../harness/target.ts'

export default [
  {
    name: 'tanstack-router-oldest',
    // StrictMode's double effects exist only in development builds.
    build: 'NODE_ENV=development vite build',
    start: 'vite preview --host $HOST --port $PORT --strictPort',
    port: 4340,
    base: '/app',
    mode: 'path',
    walkHas: ['loader'],
    marks: {
      ...clientOnly,
      shallow: cannot('This version reruns a stale loader on every navigation.'),
      'kept-alive': notApplicable('React 18 has no Activity.'),
    },
  },
] satisfies Target[]
