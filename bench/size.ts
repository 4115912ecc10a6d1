import { APPS, bundle } from '../checks/size/bundles.ts'
import { printTable, whole } from './table.ts'

const apps = {
  ...APPS,
  'store on the address bar, with `toggle`': {
    '@querent/core': 'toggle',
    '@querent/core/store': 'createStore, browserHistory',
  },
  'nuqs, with the same kinds of field': {
    nuqs: 'useQueryStates, parseAsString, parseAsInteger, parseAsNativeArrayOf, parseAsStringLiteral, parseAsBoolean',
    'nuqs/adapters/react': 'NuqsAdapter',
  },
}

const rows: string[][] = []
for (const [name, imports] of Object.entries(apps)) {
  rows.push([name, whole((await bundle(imports, import.meta.dirname)).bytes)])
}
printTable('Size, minified and gzipped', ['Imports', 'Bytes'], rows)
