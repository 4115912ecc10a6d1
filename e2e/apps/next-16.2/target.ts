import type { Target } from '../../harness/target.ts'
import { appRouter } from '../next-app/target.ts'

const directory = 'dist/apps/next-app'

export default [
  {
    ...appRouter,
    name: 'next-app-16.2',
    port: 4322,
    variant: true,
    // A link to a static page's bare path brings back an earlier query.
    walkOmits: ['link-href'],
    // The app's own tsconfig.json extends one that is not staged.
    build: `node ../../harness/stage.ts next-app && echo {} > ${directory}/tsconfig.json && node_modules/.bin/next build ${directory}`,
    start: `node_modules/.bin/next start ${directory} --hostname $HOST`,
  },
] satisfies Target[]
