import { cannot, clientOnly, noLoaders, viteCommands, type Target } from '../../harness/target.ts'

const common = { ...viteCommands, base: '/app' }
const data = { ...common, redirectsToReport: true }
const declarative = { ...common, variant: true, instantLinks: true, marks: { ...clientOnly, ...noLoaders } }

export default [
  {
    ...data,
    name: 'react-router-data',
    port: 4120,
    mode: 'path',
    browsers: ['chromium', 'firefox', 'webkit'],
    marks: {
      static: cannot("The router hydrates with the address bar's query, and does not say that the HTML had none."),
    },
  },
  { ...data, name: 'react-router-data-hash', port: 4121, mode: 'hash', variant: true, marks: clientOnly },
  { ...data, name: 'react-router-data-memory', port: 4122, mode: 'memory', variant: true, marks: clientOnly },
  { ...declarative, name: 'react-router-declarative', port: 4123, mode: 'path' },
  { ...declarative, name: 'react-router-declarative-hash', port: 4124, mode: 'hash' },
] satisfies Target[]
