import { notApplicable, type Target } from '../../harness/target.ts'

const common = {
  build: 'next build',
  start: 'next start --hostname $HOST',
  base: '/app',
  mode: 'path',
  loaderRequests: /[?&]_rsc\b/,
  marks: { refusal: notApplicable('Next.js has no guards or blockers.') },
} as const

export default [
  { ...common, name: 'next-app', port: 4140 },
  { ...common, name: 'next-app-cache', port: 4141 },
] satisfies Target[]
