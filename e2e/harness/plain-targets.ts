import { clientOnly, noLoaders, notApplicable, otherHistoryOf, viteCommands, type Target } from './target.ts'

/** The targets of an app without a router: one for the address bar's query, and one for the fragment's. */
export function plainTargets(name: string, port: number): [path: Target, hash: Target] {
  const marks = { ...noLoaders, 'router-hook': notApplicable('There is no router.') }
  const common = { ...viteCommands, base: '/app', routerless: true }
  return [
    { ...common, name, port, mode: 'path', marks },
    {
      ...common,
      name: `${name}-hash`,
      port: port + 1,
      mode: 'hash',
      marks: { ...marks, ...clientOnly, ...otherHistoryOf(name) },
    },
  ]
}
