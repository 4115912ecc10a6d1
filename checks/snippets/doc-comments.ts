import { basename, join, relative } from 'node:path'
import ts from 'typescript'
import { entriesOf, PACKAGES, ROOT } from '../packages.ts'
import type { Snippet } from './markdown.ts'

const ENTRIES = PACKAGES.flatMap(entriesOf)
const LIBRARIES = ['react', 'vue', 'fp-ts/lib/function.js']
const OPTIONS: ts.CompilerOptions = { module: ts.ModuleKind.Preserve, skipLibCheck: true, types: [] }

/** Each module's exports, with the files that declare them. */
function exportsOf(specifiers: readonly string[]): Map<string, Map<string, ts.SourceFile | undefined>> {
  const files = specifiers.map((specifier) => {
    const { resolvedModule } = ts.resolveModuleName(specifier, import.meta.filename, OPTIONS, ts.sys)
    if (!resolvedModule) throw new Error(`${specifier} has no types; build the packages first`)
    return resolvedModule.resolvedFileName
  })
  const program = ts.createProgram(files, OPTIONS)
  const checker = program.getTypeChecker()
  return new Map(
    specifiers.map((specifier, index) => {
      const module = checker.getSymbolAtLocation(program.getSourceFile(files[index]!)!)!
      const exported = checker.getExportsOfModule(module).map((symbol) => {
        const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
        return [symbol.name, target.declarations?.[0]?.getSourceFile()] as const
      })
      return [specifier, new Map(exported)]
    }),
  )
}

function examplesIn(file: ts.SourceFile): string[] {
  return [...file.text.matchAll(/@example\n([^]*?)(?=^\s*\*(?:\/| @))/gm)].map(([, lines = '']) =>
    lines.replace(/^\s*\* ?/gm, ''),
  )
}

/** The names that a snippet uses and does not declare. */
function freeNames(code: string): Set<string> {
  const used = new Set<string>()
  const declared = new Set<string>()
  const visit = (node: ts.Node): void => {
    if (ts.isIdentifier(node)) {
      const { parent } = node
      const names = (parent as ts.NamedDeclaration).name === node && !ts.isShorthandPropertyAssignment(parent)
      const isMember =
        ts.isPropertyAccessExpression(parent) || ts.isPropertyAssignment(parent) || ts.isJsxAttribute(parent)
      if (!names) used.add(node.text)
      else if (!isMember) declared.add(node.text)
    }
    ts.forEachChild(node, visit)
  }
  visit(ts.createSourceFile('example.tsx', code, ts.ScriptTarget.Latest, true))
  return used.difference(declared)
}

/** Every `@example` of the public API, with imports added from its own entry, from core and from its framework. */
export function docCommentSnippets(): Snippet[] {
  const modules = exportsOf([...ENTRIES, ...LIBRARIES])
  const seen = new Set<ts.SourceFile | undefined>([undefined])

  return ENTRIES.flatMap((entry) => {
    const framework = entry.split('/')[1]!
    const scope = [entry, `@querent/${framework}`, ...entriesOf('core'), framework, 'fp-ts/lib/function.js']
    const files = new Set(modules.get(entry)!.values()).difference(seen) as Set<ts.SourceFile>
    return [...files].flatMap((file) => {
      seen.add(file)
      return examplesIn(file).map((code, index) => {
        const imports = [...freeNames(code)].flatMap((name) => {
          const specifier = scope.find((candidate) => modules.get(candidate)?.has(name))
          return specifier ? [`import { ${name} } from '${specifier}'\n`] : []
        })
        const name = `${basename(file.fileName, '.d.ts')}-${index + 1}.${framework === 'react' ? 'tsx' : 'ts'}`
        return {
          file: join(relative(ROOT, file.fileName), '..', name).replace('/dist/', '/'),
          code: imports.join('') + code,
        }
      })
    })
  })
}
