import { cpSync, globSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { beforeAll, describe, expect, it } from 'vitest'
import { PACKAGES, ROOT } from '../packages.ts'
import { run, scratchFolder } from './shell.ts'

const project = scratchFolder({ 'package.json': '{ "private": true }' })
const tarball = (name) => join(project, globSync(`querent-${name}-*.tgz`, { cwd: project })[0])
const installed = (name, ...path) => join(project, 'node_modules/@querent', name, ...path)
const attw = (name, ...options) => run(ROOT, 'pnpm', 'exec', 'attw', tarball(name), ...options)
const node20 = (...args) => run(project, join(project, 'node_modules/node/bin/node'), ...args).trim()

beforeAll(() => {
  run(
    ROOT,
    'pnpm',
    '-r',
    '--workspace-concurrency=1',
    '--filter',
    './packages/*',
    'pack',
    '--pack-destination',
    project,
  )
  cpSync(join(import.meta.dirname, 'consumer'), project, { recursive: true })
  const others = ['node@20.20.2', 'react@19', 'react-dom@19', 'vue@3.5', 'jest@30', 'vite@8']
  run(project, 'npm', 'install', '--no-audit', '--no-fund', ...PACKAGES.map(tarball), ...others)
})

describe.each(PACKAGES)('@querent/%s', (name) => {
  it('passes publint', () => {
    expect(run(ROOT, 'pnpm', 'exec', 'publint', 'run', tarball(name), '--strict')).toContain('All good')
  })

  it('has the right types for every way of resolving it', () => {
    // Nuxt's kit is ESM only, so its module is too.
    expect(attw(name, '--exclude-entrypoints', 'nuxt')).toContain('No problems found')
    if (name === 'vue') expect(attw(name, '--entrypoints', 'nuxt', '--profile', 'esm-only')).toContain('vue/nuxt')
  })

  it('exports its manifest, has no side effects, and ships its README and licence', () => {
    expect(node20('-p', `require('@querent/${name}/package.json').sideEffects`)).toBe('false')
    expect(globSync('*', { cwd: installed(name) }).toSorted()).toEqual(['LICENSE', 'README.md', 'dist', 'package.json'])
  })

  it('has the public API of its snapshot', async () => {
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

describe('a project outside the checkout', () => {
  it.each(['by-import.mjs', 'by-require.cjs', 'by-both.mjs'])('works on Node 20 %s', (script) => {
    expect(node20('--no-experimental-require-module', script)).toBe('20 /?page=2&t=a 1 2 2')
  })

  it('works under default Jest', () => {
    expect(JSON.parse(node20('node_modules/jest/bin/jest.js', '--json'))).toMatchObject({
      success: true,
      numPassedTests: 1,
    })
  })

  it('works in a Vite build', () => {
    node20('node_modules/vite/bin/vite.js', 'build')
    expect(node20('dist/app.mjs')).toBe('2 a function function')
  })
})
