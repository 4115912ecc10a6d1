import { notApplicable, type Target } from '../../harness/target.ts'

export const pagesRouter = {
  build: 'next build',
  start: 'next start --hostname $HOST',
  base: '/app',
  mode: 'path',
  loaderRequests: /\/_next\/data\//,
  leavesForUnknownRoutes: true,
  redirectsToReport: true,
  walkHas: ['loader'],
  marks: {
    refusal: notApplicable('Next.js has no guards or blockers.'),
    'entry-state': notApplicable('The router takes no entry state, and overwrites `history.state` even on Back.'),
  },
} as const

export default [{ ...pagesRouter, name: 'next-pages', port: 4142 }] satisfies Target[]
