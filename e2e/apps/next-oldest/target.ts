import { notApplicable, type Target } from '../../harness/target.ts'
import { appRouter } from '../next-app/target.ts'
import { pagesRouter } from '../next-pages/target.ts'

function oldest(app: string, newest: Omit<Target, 'name' | 'port'>, port: number): Target {
  const directory = `dist/${app}/dist/apps/${app}`
  return {
    ...newest,
    name: `${app}-14`,
    port,
    build: `node stage.ts ${app} && node_modules/.bin/next build ${directory} --no-lint`,
    start: `node_modules/.bin/next start ${directory} --hostname $HOST`,
    marks: { ...newest.marks, 'kept-alive': notApplicable('React 18 has no `Activity`.') },
  }
}

// This version logs each navigation that it cancels, or leaves to the browser.
const routerWarnings = /^Error: (Loading initial props cancelled|Abort fetching component|Failed to lookup route)/

export default [
  oldest('next-app', { ...appRouter, looseRedirects: true }, 4320),
  oldest('next-pages', { ...pagesRouter, routerWarnings }, 4321),
]
