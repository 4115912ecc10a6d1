import { notApplicable, type Target } from '../../harness/target.ts'

export default [
  {
    name: 'next-pages',
    build: 'next build',
    start: 'next start --hostname $HOST',
    port: 4142,
    base: '/app',
    mode: 'path',
    loaderRequests: /\/_next\/data\//,
    marks: {
      refusal: notApplicable('Next.js has no guards or blockers.'),
      'entry-state': notApplicable('The router takes no entry state, and overwrites `history.state` even on Back.'),
    },
  },
] satisfies Target[]
