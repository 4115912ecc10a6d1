import {
  cpSync,
  existsSync,
  globSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { dirname, join, relative } from 'node:path'
import ts from 'typescript'
import { beforeAll, describe, expect, it } from 'vitest'
import { PACKAGES, ROOT, tarballOf } from '../packages.ts'
import { run, scratchFolder } from './shell.ts'

const RELEASED = join(import.meta.dirname, 'released')
const PROGRAMS = globSync('*/*.{ts,tsx}', { cwd: RELEASED }).toSorted()

/** Each `diff` in the docs' upgrade steps, as the line that goes and the line that comes. */
const STEPS = [
  ...readFileSync(join(ROOT, 'docs/migrating.md'), 'utf8').matchAll(/^```diff\n- (?<old>.+)\n\+ (?<next>.+)\n```$/gm),
].map(({ groups }) => groups)

const project = scratchFolder({ 'package.json': '{ "type": "module" }' })

/** Unpacks the tarballs, and lends the project every other package from the checkout, which saves an install. */
async function install() {
  for (const name of PACKAGES) {
    const folder = join(project, 'node_modules/@querent', name)
    mkdirSync(folder, { recursive: true })
    await run(folder, 'tar', '-xzf', tarballOf(name), '--strip-components=1')
  }
  for (const lender of ['checks', 'packages/core', '.'].map((folder) => join(ROOT, folder, 'node_modules'))) {
    for (const name of globSync(['[a-z]*', '@*/*'], { cwd: lender })) {
      const link = join(project, 'node_modules', name)
      mkdirSync(dirname(link), { recursive: true })
      if (!existsSync(link)) symlinkSync(realpathSync(join(lender, name)), link)
    }
  }
}

/** Applies the steps. A program that they change is also kept as it was written, in a folder of that name. */
function upgrade() {
  mkdirSync(join(project, 'as-written'))
  for (const program of PROGRAMS) {
    const written = readFileSync(join(project, program), 'utf8')
    const upgraded = STEPS.reduce((text, { old, next }) => text.replaceAll(old, next), written)
    if (upgraded === written) continue
    writeFileSync(join(project, program), upgraded)
    writeFileSync(join(project, 'as-written', program.replace('/', '-')), written)
  }
}

/** Compiles the project into `built`, and gives its errors. */
function compile() {
  const { config } = ts.readConfigFile(join(project, 'tsconfig.json'), ts.sys.readFile)
  const { fileNames, options } = ts.parseJsonConfigFileContent(
    config,
    ts.sys,
    project,
    {},
    join(project, 'tsconfig.json'),
  )
  const program = ts.createProgram(fileNames, options)
  const diagnostics = ts.getPreEmitDiagnostics(program)
  program.emit()
  return diagnostics.map(({ file, start, messageText }) => ({
    file: file ? relative(project, file.fileName) : 'tsconfig.json',
    line: file?.text.split('\n')[file.getLineAndCharacterOfPosition(start).line].trim(),
    message: ts.flattenDiagnosticMessageText(messageText, '\n'),
  }))
}

let errors

beforeAll(async () => {
  cpSync(RELEASED, project, { recursive: true })
  await install()
  upgrade()
  errors = compile()
})

describe.concurrent('a program that was written against a release', () => {
  const isAsWritten = ({ file }) => file.startsWith('as-written')

  it('compiles after the upgrade steps in the docs', () => {
    expect(errors.filter((error) => !isAsWritten(error))).toEqual([])
  })

  it('needs each of those steps', () => {
    expect(errors.filter(isAsWritten).map(({ line }) => line)).toEqual(STEPS.map(({ old }) => old))
  })

  it.each(PROGRAMS)('runs to its end: %s', async (program) => {
    const file = `./built/${program.replace(/\.tsx?$/, '.js')}`
    // Under Node's own conditions, TanStack Router takes any page for a server.
    const page = /\/(react|vue|store)\./.test(program) ? ['--import', './page.mjs', '--conditions=development'] : []
    const script = `await import('${file}'); console.log('ended'); process.exit()`
    expect(await run(project, process.execPath, ...page, '--input-type=module', '-e', script)).toBe('ended')
  })
})
