import type { Target } from '../../harness/target.ts'
import { appRouter } from '../next-app/target.ts'

export const shapes = {
  ...appRouter,
  // Middleware calls the host `localhost`, and a server with another name takes each rewrite for another site's.
  start: 'NODE_OPTIONS=--dns-result-order=ipv4first next start --hostname localhost',
  base: '',
  shapeSpecs: ['locales', 'nested-layout'],
}

export default [
  { ...shapes, name: 'next-shapes', port: 4143 },
  // With Cache Components, a layout that is left stays mounted and hidden, and so does its provider.
  { ...shapes, name: 'next-shapes-cache', port: 4144 },
] satisfies Target[]
