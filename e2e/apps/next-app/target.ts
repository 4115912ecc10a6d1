import { notApplicable, type Target } from '../../harness/target.ts'

export const appRouter = {
  build: 'next build',
  start: 'next start --hostname $HOST',
  base: '/app',
  mode: 'path',
  loaderRequests: /[?&]_rsc\b/,
  leavesForUnknownRoutes: true,
  walkHas: ['loader', 'action'],
  marks: { refusal: notApplicable('Next.js has no guards or blockers.') },
} as const

export default [
  { ...appRouter, name: 'next-app', port: 4140 },
  // A page that is hidden while it redirects does so again when it is next shown.
  { ...appRouter, name: 'next-app-cache', port: 4141, variant: true, walkOmits: ['redirect', 'redirect-away'] },
] satisfies Target[]
