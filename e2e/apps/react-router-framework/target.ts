import { cannot, type Target } from '../../harness/target.ts'

export default [
  {
    name: 'react-router-framework',
    build: 'node_modules/.bin/react-router build',
    start: 'NODE_ENV=production node_modules/.bin/react-router-serve dist/server/index.js',
    port: 4303,
    base: '/app',
    mode: 'path',
    redirectsToReport: true,
    loaderRequests: /\.data\b/,
    variant: true,
    walkHas: ['loader', 'action'],
    marks: {
      static: cannot("The router hydrates with the address bar's query, and does not say that the HTML had none."),
    },
  },
] satisfies Target[]
