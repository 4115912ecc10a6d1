import { cannot, clientOnly, noLoaders, otherHistoryOf, viteCommands, type Target } from '../../harness/target.ts'

const common = { ...viteCommands, base: '/app' }
const data = { ...common, redirectsToReport: true, walkHas: ['loader', 'action'] } as const
const declarative = { ...common, variant: true, instantLinks: true, marks: { ...clientOnly, ...noLoaders } }
const twin = { ...data, variant: true, marks: { ...clientOnly, ...otherHistoryOf('react-router-data') } }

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
  { ...twin, name: 'react-router-data-hash', port: 4121, mode: 'hash' },
  { ...twin, name: 'react-router-data-memory', port: 4122, mode: 'memory' },
  { ...declarative, name: 'react-router-declarative', port: 4123, mode: 'path' },
  {
    ...declarative,
    name: 'react-router-declarative-hash',
    port: 4124,
    mode: 'hash',
    marks: { ...declarative.marks, ...otherHistoryOf('react-router-declarative') },
  },
] satisfies Target[]
