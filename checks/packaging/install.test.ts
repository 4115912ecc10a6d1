import { build } from 'esbuild'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { entriesOf, manifestOf, tarballOf } from '../packages.ts'
import { NPM_PROJECT, run, scratchFolder } from './shell.ts'
import { BETWEEN, ENDS } from './stacks.ts'

/** Each package in the app's lockfile, as `name@version`. */
function packagesOf(app) {
  const { packages } = JSON.parse(readFileSync(join(app, 'package-lock.json'), 'utf8'))
  return Object.entries(packages).map(([path, { version }]) => `${path.split('node_modules/').at(-1)}@${version}`)
}

const nameOf = (spec) => spec.replace(/@[^@]*$/, '')

/** Makes the app, and adds the tarballs with no flag. Gives the frameworks and routers that came, went or moved. */
async function changesOfAdding(app, { has, entries }) {
  const framework = entries[0].split('/')[1]
  const peers = Object.keys(manifestOf(`packages/${framework}`).peerDependencies)
  const watched = [...has.map(nameOf), ...peers.filter((name) => name !== '@querent/core')]
  const versions = () => packagesOf(app).filter((spec) => watched.includes(nameOf(spec)))

  // As in most apps, the manifest gets ranges, so npm is free to move each version.
  await run(app, 'npm', 'install', '--save-prefix=^', ...has)
  const before = new Set(versions())
  if (before.size < has.length) throw new Error(`Expected ${has} in the lockfile, got ${[...before]}`)
  await run(app, 'npm', 'install', tarballOf('core'), tarballOf(framework))
  return [...before.symmetricDifference(new Set(versions()))]
}

/** The names that an entry exports, as the app's server or bundler gets them. */
async function load(app, entry) {
  const namesOf = (file) =>
    run(app, 'node', '-e', `import('${file}').then((all) => console.log(Object.keys(all.default ?? all).join()))`)
  if (entry.endsWith('/nuxt')) return namesOf(entry)
  const outfile = join(app, 'bundle.cjs')
  const stdin = { contents: `export * from '${entry}'`, resolveDir: app }
  // An import that the router lacks is an error here. Next.js is CommonJS, so only the browser suite's builds can tell.
  await build({ stdin, outfile, bundle: true, format: 'cjs', logLevel: 'silent', external: ['next/*'] })
  return namesOf(outfile)
}

// Resolving is all that decides whether an install works, and it downloads no package.
const newApp = () => scratchFolder({ ...NPM_PROJECT, '.npmrc': `${NPM_PROJECT['.npmrc']}package-lock-only=true\n` })

describe.concurrent('npm install', () => {
  for (const stack of ENDS) {
    const app = newApp()
    it(`works beside ${stack.has.join(', ')}, and the entries load`, async () => {
      expect(await changesOfAdding(app, stack)).toEqual([])
      await run(app, 'npm', 'ci', '--no-package-lock-only', '--ignore-scripts', '--omit=optional')
      for (const entry of stack.entries)
        expect(await load(app, entry)).toMatch(/SearchParams|SearchCache|useTableState|getMeta/i)
    })
  }

  for (const stack of BETWEEN) {
    const app = newApp()
    it(`resolves beside ${stack.has.join(', ')}`, async () => {
      expect(await changesOfAdding(app, stack)).toEqual([])
    })
  }
})

it.each([...entriesOf('react'), ...entriesOf('vue')])('%s is tried at both ends of a range', (entry) => {
  expect(ENDS.filter(({ entries }) => entries.includes(entry)).length).toBeGreaterThanOrEqual(2)
})
