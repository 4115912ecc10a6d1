import { cannot, notApplicable, type Target } from '../../harness/target.ts'

export default [
  {
    name: 'remix-2',
    // The server's bundle is CommonJS, and this version can only name it `.js`.
    build: `node_modules/.bin/remix build && echo '{ "type": "commonjs" }' > dist/package.json`,
    start: 'NODE_ENV=production node_modules/.bin/remix-serve dist/server/index.js',
    port: 4302,
    base: '',
    mode: 'path',
    redirectsToReport: true,
    loaderRequests: /[?&]_data=/,
    // This version leaves a rejection unhandled when a navigation is interrupted while it reads a loader's response.
    routerRejections: /^AbortError/,
    walkHas: ['loader', 'action'],
    marks: {
      shallow: cannot('A navigation cannot ask to skip loaders.'),
      static: notApplicable('Remix prerenders no pages.'),
      'kept-alive': notApplicable('React 18 has no <Activity>.'),
    },
  },
] satisfies Target[]
