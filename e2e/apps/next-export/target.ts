import type { Target } from '../../harness/target.ts'

export default [
  {
    name: 'next-export',
    port: 4145,
    build: 'next build',
    start: 'vite preview --host $HOST --port $PORT --strictPort',
    base: '',
    mode: 'path',
    shapeSpecs: ['static-export'],
  },
] satisfies Target[]
