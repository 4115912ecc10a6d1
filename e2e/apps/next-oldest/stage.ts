// Lays out an app under dist/, with the shared pages and the built packages. Where they stand, they would all find the
// newest Next.js and React; from there, they find this directory's.
import { cpSync, rmSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'

const app = process.argv[2]!
const root = join(import.meta.dirname, '../../..')
const stage = join('dist', app)

const isSource = (path: string): boolean => !/^(\.next|node_modules|next-env\.d\.ts|target\.ts)$/.test(basename(path))
const copy = (from: string, to: string): void =>
  cpSync(join(root, from), join(stage, to), { recursive: true, filter: isSource })

rmSync(stage, { recursive: true, force: true })
copy(`e2e/apps/${app}`, 'apps/app')
copy('e2e/shared', 'shared')
for (const name of ['core', 'react']) {
  for (const part of ['package.json', 'dist']) copy(`packages/${name}/${part}`, `node_modules/@querent/${name}/${part}`)
}

const write = (name: string, text: string): void => writeFileSync(join(stage, 'apps/app', name), text)
write('tsconfig.json', '{ "compilerOptions": { "moduleResolution": "bundler" } }')
// Without `externalDir`, Next.js 14 compiles no TypeScript outside the app's directory.
copy(`e2e/apps/${app}/next.config.js`, 'apps/app/base.config.js')
write(
  'next.config.js',
  `import base from './base.config.js'
export default { ...base, experimental: { externalDir: true } }`,
)
