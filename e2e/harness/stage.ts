// Copies apps, the shared pages and the built packages under ./dist: `node stage.ts APP...`. Where they stand, they
// find the newest framework and router; from there, they find those that the working directory has installed.
import { cpSync, rmSync } from 'node:fs'
import { basename, join } from 'node:path'

const ROOT = join(import.meta.dirname, '../..')

const isSource = (path: string): boolean => !/^(\..*|dist|node_modules|target\.ts)$/.test(basename(path))

rmSync('dist', { recursive: true, force: true })
for (const directory of ['shared', ...process.argv.slice(2).map((app) => `apps/${app}`)]) {
  cpSync(join(ROOT, 'e2e', directory), join('dist', directory), { recursive: true, filter: isSource })
}
for (const name of ['core', 'react', 'vue']) {
  for (const part of ['package.json', 'dist']) {
    cpSync(join(ROOT, 'packages', name, part), join('dist/node_modules/@querent', name, part), { recursive: true })
  }
}
