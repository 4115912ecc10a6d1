import { clientOnly, noLoaders, notApplicable, viteCommands, type Browser, type Target } from './target.ts'

/** The targets of an app without a router: one for the address bar's query, and one for the fragment's. */
export function plainTargets(name: string, port: number, hashBrowsers: readonly Browser[]): Target[] {
  const marks = { ...noLoaders, 'router-hook': notApplicable('There is no router.') }
  const common = {
    ...viteCommands,
    base: '/app',
    routerless: true,
    browsers: ['chromium', 'firefox', 'webkit'],
  } as const
  return [
    { ...common, name, port, mode: 'path', marks },
    {
      ...common,
      name: `${name}-hash`,
      port: port + 1,
      mode: 'hash',
      browsers: hashBrowsers,
      variant: !hashBrowsers.includes('webkit'),
      marks: { ...marks, ...clientOnly },
    },
  ]
}
