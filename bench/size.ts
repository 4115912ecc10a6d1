import { APPS, bundle } from '../checks/size/bundles.ts'
import { printTable, whole } from './table.ts'

const NUQS = 'useQueryStates, parseAsString, parseAsInteger, parseAsNativeArrayOf, parseAsStringLiteral, parseAsBoolean'

const nuqsWith = (adapter: string) => ({ nuqs: NUQS, [`nuqs/adapters/${adapter}`]: 'NuqsAdapter' })

const apps = {
  ...APPS,
  'store on the address bar, with `toggle`': {
    '@querent/core': 'toggle',
    '@querent/core/store': 'createStore, browserHistory',
  },
  'nuqs, `useQueryState`': { nuqs: 'useQueryState, parseAsInteger', 'nuqs/adapters/react': 'NuqsAdapter' },
  'nuqs, with the same kinds of field': nuqsWith('react'),
  'nuqs, React Router': nuqsWith('react-router/v7'),
  'nuqs, TanStack Router': nuqsWith('tanstack-router'),
  'nuqs, Next.js app router': nuqsWith('next/app'),
  'nuqs, Next.js pages router': nuqsWith('next/pages'),
}

const rows: string[][] = []
for (const [name, imports] of Object.entries(apps)) {
  rows.push([name, whole((await bundle(imports, import.meta.dirname)).bytes)])
}
printTable('Size, minified and gzipped', ['Imports', 'Bytes'], rows)
