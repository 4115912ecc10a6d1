import { fileURLToPath } from 'node:url'
import { runInNewContext } from 'node:vm'
import { build } from 'esbuild'
import ts from 'typescript'
import { describe, expect, it } from 'vitest'

const here = fileURLToPath(new URL('.', import.meta.url))

async function bundledFiles(contents: string): Promise<string[]> {
  const { metafile } = await build({
    stdin: { contents, resolveDir: here },
    bundle: true,
    format: 'esm',
    write: false,
    metafile: true,
  })
  return Object.values(metafile.outputs).flatMap(({ inputs }) => Object.keys(inputs))
}

describe('the schema entry', () => {
  it('bundles no dependency, fp-ts included', async () => {
    const files = await bundledFiles("export * from './index.ts'")
    expect(files).toContainEqual(expect.stringContaining('validator.ts'))
    expect(files).not.toContainEqual(expect.stringContaining('node_modules'))
  })

  it('bundles only the fields in use', async () => {
    const files = await bundledFiles("export { defineSchema, text } from './index.ts'")
    expect(files.flatMap((file) => file.split('fields/').slice(1)).sort()).toEqual(['scalar.ts', 'text.ts'])
  })

  it.each([
    ['production', false],
    ['development', true],
  ])('checks a definition in a %s bundle: %s', async (mode, checked) => {
    const { outputFiles } = await build({
      stdin: { contents: "export { defineSchema, integer } from './index.ts'", resolveDir: here },
      bundle: true,
      minify: true,
      globalName: 'querent',
      define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
      write: false,
    })
    const code = outputFiles[0]!.text
    const { defineSchema, integer } = runInNewContext(`${code}; querent`)
    const shop = defineSchema({ page: integer({ min: 1 }) })
    expect(code.includes('does not already use')).toBe(checked)
    expect(shop.issues('page=0')[0].message).toBe('page: expected an integer of at least 1, got "0"')
    expect(() => shop.canonical('').pipe(shop.set({ page: 0 }))).toThrow('page: expected an integer of at least 1')
  })

  it('checks a definition where there is neither a bundler nor a process', async () => {
    const stdin = { contents: "export { defineSchema, text } from './index.ts'", resolveDir: here }
    const { outputFiles } = await build({ stdin, bundle: true, platform: 'neutral', format: 'cjs', write: false })
    const { defineSchema, text } = runInNewContext(`${outputFiles[0]!.text}; module.exports`, { module: {} })
    expect(outputFiles[0]!.text).toContain('process.env.NODE_ENV')
    expect(defineSchema({ q: text() }).read('q=a').q).toBe('a')
    expect(() => defineSchema({ q: text })).toThrow('q: expected a field such as text(), got function')
  })

  it('shows a state in an editor as a plain object type', () => {
    const fixture = `${here}testing/hover.ts`
    const program = ts.createProgram([fixture], { strict: true, lib: ['lib.es2024.d.ts'], types: [] })
    const checker = program.getTypeChecker()
    const [state] = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(fixture)!)!)
    expect(checker.typeToString(checker.getTypeOfSymbol(state!))).toBe(
      '{ readonly q: string | null; readonly view: "grid" | "rows"; readonly size: readonly number[]; }',
    )
  })
})
