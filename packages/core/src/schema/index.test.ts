import { fileURLToPath } from 'node:url'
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
