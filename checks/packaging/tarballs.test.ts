import { cpSync, globSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { beforeAll, describe, expect, it } from 'vitest'
import { entriesOf, PACKAGES, ROOT, tarballOf } from '../packages.ts'
import { runWithImportMap } from './import-map.ts'
import { NPM_PROJECT, run, scratchFolder } from './shell.ts'

const project = scratchFolder(NPM_PROJECT)
const installed = (name, ...path) => join(project, 'node_modules/@querent', name, ...path)
const attw = (name, ...options) => run(ROOT, 'pnpm', 'exec', 'attw', tarballOf(name), ...options)
const node20 = (...args) => run(project, join(project, 'node_modules/node/bin/node'), ...args)

beforeAll(async () => {
  cpSync(join(import.meta.dirname, 'consumer'), project, { recursive: true })
  const others = [
    'node@20.20.2',
    'react@19',
    'react-dom@19',
    'vue@3.5',
    'jest@30',
    'jest-environment-jsdom@30',
    'vite@8',
  ]
  await run(project, 'npm', 'install', ...PACKAGES.map(tarballOf), ...others)
  for (const name of PACKAGES)
    cpSync(installed(name), join(project, 'copy/node_modules/@querent', name), { recursive: true })
})

describe.concurrent.each(PACKAGES)('@querent/%s', (name) => {
  it('passes publint', async () => {
    expect(await run(ROOT, 'pnpm', 'exec', 'publint', 'run', tarballOf(name), '--strict')).toContain('All good')
  })

  it('has the right types for every way of resolving it', async () => {
    // Nuxt's kit is ESM only, so its module is too.
    expect(await attw(name, '--exclude-entrypoints', 'nuxt')).toContain('No problems found')
    if (name === 'vue') expect(await attw(name, '--entrypoints', 'nuxt', '--profile', 'esm-only')).toContain('vue/nuxt')
  })

  it('exports its manifest, has no side effects, and ships its README and licence', async () => {
    expect(await node20('-p', `require('@querent/${name}/package.json').sideEffects`)).toBe('false')
    expect(globSync('*', { cwd: installed(name) }).toSorted()).toEqual(['LICENSE', 'README.md', 'dist', 'package.json'])
  })

  it('has the public API of its snapshot', async ({ expect }) => {
    const printer = ts.createPrinter({ removeComments: true })
    const declarations = globSync('**/*.d.ts', { cwd: installed(name, 'dist') })
      .toSorted()
      .map((file) => {
        const source = ts.createSourceFile(
          file,
          readFileSync(installed(name, 'dist', file), 'utf8'),
          ts.ScriptTarget.Latest,
        )
        return `// ${file}\n${printer.printFile(source).replace(/^import .*\n/gm, '')}`
      })
    await expect(declarations.join('\n')).toMatchFileSnapshot(`api/${name}.txt`)
  })
})

describe.concurrent('a project outside the checkout', () => {
  const RESULT = '/?page=2&t=a 1 2,2,2 2,2,2'

  it.each(['by-import.mjs', 'by-require.cjs', 'by-both.mjs'])('works on Node 20 %s', async (script) => {
    expect(await node20('--no-experimental-require-module', script)).toBe(`20 ${RESULT}`)
  })

  it('connects a provider to the hooks of another build, and of another copy', async () => {
    expect((await node20('by-two-copies.mjs')).split('\n')).toEqual(Array(4).fill(RESULT))
  })

  it('works under Jest, in Node and in jsdom', async () => {
    const report = await node20('node_modules/jest/bin/jest.js', '--json', '--runInBand')
    expect(JSON.parse(report)).toMatchObject({ success: true, numPassedTests: 3 })
  })

  it('works in a Vite build', async () => {
    await node20('node_modules/vite/bin/vite.js', 'build')
    expect(await node20('dist/app.mjs')).toBe('2 a function function')
  })

  it('works in a browser with an import map and no bundler', async () => {
    const entries = [...entriesOf('core'), '@querent/react', '@querent/vue']
    expect(await runWithImportMap(project, entries, 'no-bundler.js')).toBe('?page=3 3 3')
  })
})
