// What TypeScript says of common mistakes. A message must say what is wrong, in a few lines.
import { fileURLToPath } from 'node:url'
import ts from 'typescript'
import { expect, it } from 'vitest'

const START = `
import { defineSchema, extendSchema, integer, pickSchema, prefixSchema, text, type SchemaWith } from '../index.ts'
const search = defineSchema({ query: text({ default: '' }) })
const shop = extendSchema(search, { page: integer({ default: 1 }) })
declare function usePaging(schema: SchemaWith<{ page: number }>): void
declare const paging: SchemaWith<{ page: number }>`

const MISTAKES = [
  [`usePaging(search)`, `Property 'page' is missing in type '{ readonly query: string; }'`],
  [`usePaging(defineSchema({ page: integer() }))`, `The types of 'read(...).page' are incompatible`],
  [`paging.set({ pgae: 2 })`, `'pgae' does not exist`],
  [`pickSchema(shop, ['pages'])`, `Did you mean '"page"'?`],
  [`pickSchema(shop, ['query']).set({ page: 2 })`, `'page' does not exist`],
  [`prefixSchema(shop, 'old.').set({ 'old.page': 2 })`, `''old.page'' does not exist`],
  [`extendSchema(search, { page: integer })`, `is not assignable to type 'Field<unknown>'`],
  [`extendSchema(search, { page: integer() }, { resets: { pages: ['query'] } })`, `Did you mean to write 'page'?`],
  [`extendSchema(search, { page: integer() }, { resets: { page: ['qeury'] } })`, `Did you mean '"query"'?`],
  [`extendSchema(search, {}, { writes: { querry: { debounce: 300 } } })`, `Did you mean to write 'query'?`],
]

const name = fileURLToPath(new URL('mistakes.ts', import.meta.url))
const source = [START.replaceAll('\n', ';'), ...MISTAKES.map(([code]) => code)].join('\n')
const options = { strict: true, lib: ['lib.es2024.d.ts'], types: [], allowImportingTsExtensions: true, noEmit: true }
const host = ts.createCompilerHost(options)
host.readFile = (path) => (path === name ? source : ts.sys.readFile(path))
const program = ts.createProgram([name], options, host)
const file = program.getSourceFile(name)!

function messageOn(line: number): string {
  return program
    .getSemanticDiagnostics(file)
    .filter(({ start }) => file.getLineAndCharacterOfPosition(start).line === line)
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))
    .join('\n')
}

it('finds nothing wrong with the start', () => {
  expect(messageOn(0)).toBe('')
})

it.each(MISTAKES.map((row, at) => [...row, at + 1]))('%s gives %s', (_, wording, line) => {
  expect(messageOn(line)).toContain(wording)
  expect(messageOn(line).split('\n').length).toBeLessThanOrEqual(5)
})

it('shows a composed state in an editor as a plain object type', () => {
  const checker = program.getTypeChecker()
  const shop = checker.resolveName('shop', file, ts.SymbolFlags.Value, false)!
  expect(checker.typeToString(checker.getTypeOfSymbol(shop))).toBe(
    'Schema<{ readonly query: string; readonly page: number; }>',
  )
})
