import { chromium } from '@playwright/test'
import { build } from 'esbuild'
import { cpSync, existsSync, globSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { chromium as installed } from '../../e2e/harness/browsers.ts'
import { manifestOf, PACKAGES, ROOT } from '../packages.ts'
import { markdownSnippets } from '../snippets/markdown.ts'
import { confinedTo, startRegistry } from './registry.ts'
import { NPM_PROJECT, run, runWith, scratchFolder } from './shell.ts'

// These tests are the steps of one release, in order, on a copy of the checkout.
const copy = scratchFolder()
const home = scratchFolder({ '.gitconfig': '[user]\nname = Release check\nemail = check@example.invalid\n' })
const registry = await startRegistry(scratchFolder())
afterAll(registry.close)

// The copy installs only what the packages need, and pnpm would add the rest.
const env = { ...confinedTo(registry, home), pnpm_config_verify_deps_before_run: 'false' }
const inCopy = (...command) => runWith(env, copy, ...command)
const published = async () =>
  (await Promise.all(PACKAGES.map((name) => registry.versionsOf(`@querent/${name}`)))).flat()

async function commit() {
  await inCopy('git', 'add', '--all')
  await inCopy('git', 'commit', '--quiet', '--message', 'Step')
}

function editManifest(folder, edit) {
  const file = join(copy, folder, 'package.json')
  const manifest = JSON.parse(readFileSync(file, 'utf8'))
  writeFileSync(file, JSON.stringify({ ...manifest, ...edit(manifest) }, null, 2))
}

/** The real `verify` takes minutes, and runs this file. */
async function verifyWith(script) {
  editManifest('.', ({ scripts }) => ({ scripts: { ...scripts, verify: script } }))
  await commit()
}

beforeAll(async () => {
  // Other checks may be making and removing files meanwhile, so of those that git does not know, only source is taken.
  const files = [...(await run(ROOT, 'git', 'ls-files')).split('\n'), ...PACKAGES.map((name) => `packages/${name}/src`)]
  for (const file of files)
    if (existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(copy, file), { recursive: true })
  await run(copy, 'pnpm', 'install', '--frozen-lockfile', '--prefer-offline', '--filter=.', '--filter=./packages/*')

  // A registry in a manifest or in the project's settings would win over the environment's.
  for (const name of PACKAGES) editManifest(`packages/${name}`, () => ({ publishConfig: { registry: registry.url } }))
  writeFileSync(join(copy, '.npmrc'), `@querent:registry=${registry.url}\n`)
  writeFileSync(join(home, '.npmrc'), `${registry.url.replace('http:', '')}:_authToken=none\n`)

  writeFileSync(join(copy, '.changeset/trial.md'), `---\n'@querent/core': minor\n---\n\nA change to core alone.\n`)
  await inCopy('git', 'init', '--quiet', '--initial-branch=main')
  await commit()
})

it('publishes nothing while a changeset is pending, a change is not committed or a check fails', async () => {
  await verifyWith('echo A check failed && exit 1')
  await expect(inCopy('pnpm', 'run', 'release')).rejects.toThrow('expected no pending changeset')
  await inCopy('pnpm', 'run', 'changeset', 'version')
  await run(copy, 'pnpm', 'install', '--frozen-lockfile', '--lockfile-only')
  await expect(inCopy('pnpm', 'run', 'release')).rejects.toThrow('expected every change to be committed')
  await commit()
  await expect(inCopy('pnpm', 'run', 'release')).rejects.toThrow(/^A check failed$/m)
  expect(await published()).toEqual([])
})

it('builds, publishes and tags the three packages at one version, with their peer ranges', async () => {
  await verifyWith('exit 0')
  await inCopy('pnpm', 'run', 'release')

  const [major, minor] = manifestOf('packages/core').version.split('.').map(Number)
  const version = `${major}.${minor + 1}.0`
  const peersOf = (name) => ({ ...manifestOf(`packages/${name}`).peerDependencies, '@querent/core': `^${version}` })
  const manifests = await published()
  expect(manifests.map(({ name, version, peerDependencies }) => [name, version, peerDependencies])).toEqual([
    ['@querent/core', version, undefined],
    ['@querent/react', version, peersOf('react')],
    ['@querent/vue', version, peersOf('vue')],
  ])
  expect(JSON.stringify(manifests)).not.toContain('workspace:')
  expect((await inCopy('git', 'tag')).split('\n')).toEqual(PACKAGES.map((name) => `@querent/${name}@${version}`))
  expect(readFileSync(join(copy, 'packages/core/CHANGELOG.md'), 'utf8')).toContain('A change to core alone.')
})

const [filters] = markdownSnippets().filter(({ file }) => file.startsWith('README.md/'))
const app = scratchFolder({
  ...NPM_PROJECT,
  '.npmrc': `${NPM_PROJECT['.npmrc']}@querent:registry=${registry.url}\n`,
  'Filters.tsx': filters.code,
  'main.tsx': `
    import { createRoot } from 'react-dom/client'
    import { Filters } from './Filters'
    createRoot(document.querySelector('main')).render(<Filters />)`,
})

it("runs the README's first example in a new app, after `npm install @querent/react`", async () => {
  await run(app, 'npm', 'install', 'react@19', 'react-dom@19', '@querent/react')
  const files = globSync('*', { cwd: join(app, 'node_modules/@querent/core') })
  expect(files.toSorted()).toEqual(['LICENSE', 'README.md', 'dist', 'package.json'])
  await build({ absWorkingDir: app, entryPoints: ['main.tsx'], outfile: 'main.js', bundle: true, jsx: 'automatic' })

  const browser = await chromium.launch(installed.launchOptions)
  try {
    const page = await browser.newPage()
    await page.route('**', (route) => route.fulfill({ contentType: 'text/html', body: '<main></main>' }))
    await page.goto('http://app.test/?q=boots&page=2')
    await page.addScriptTag({ path: join(app, 'main.js') })
    expect(await page.getByRole('textbox').inputValue()).toBe('boots')
    await page.getByRole('checkbox').check()
    await page.waitForURL('http://app.test/?q=boots&brand=hoka')
    await page.getByRole('textbox').fill('sandals')
    await page.waitForURL('http://app.test/?q=sandals&brand=hoka')
  } finally {
    await browser.close()
  }
})
