import { cannot, clientOnly, noLoaders, notApplicable, type Target } from '../../harness/target.ts'

const common = {
  // StrictMode's double effects exist only in development builds.
  build: 'NODE_ENV=development vite build',
  // Both targets serve this project at once, each from its own build.
  start: 'vite preview --host $HOST --port $PORT --strictPort --bypass-lock',
  base: '/app',
  mode: 'path',
} as const
const marks = { ...clientOnly, 'kept-alive': notApplicable('React 18 has no <Activity>.') }

export default [
  {
    ...common,
    name: 'react-router-6-data',
    port: 4300,
    walkHas: ['loader', 'action'],
    looseRedirects: true,
    marks: {
      ...marks,
      shallow: cannot('Before 7.11, a navigation cannot ask to skip loaders.'),
      refusal: notApplicable('Blockers came with 6.7.'),
    },
  },
  {
    ...common,
    name: 'react-router-6-declarative',
    port: 4301,
    variant: true,
    instantLinks: true,
    marks: { ...marks, ...noLoaders },
  },
] satisfies Target[]
