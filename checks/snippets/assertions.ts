import ts from 'typescript'
import type { Snippet } from './markdown.ts'

/** The snippet with each `expression // => value` turned into an assertion; `undefined` if it states no result. */
export function withAssertions({ file, code }: Snippet): string | undefined {
  const stated = code.split('// => ').length - 1
  if (stated === 0) return undefined

  const edits: { start: number; end: number; text: string }[] = []
  const visit = (node: ts.Node): void => {
    const result = ts.isExpressionStatement(node) && /^\s*\/\/ => (.*)/.exec(code.slice(node.end))
    if (result) {
      const text = `;expect(${node.expression.getText()}).toEqual(${result[1]})`
      edits.push({ start: node.getStart(), end: node.end + result[0].length, text })
    } else {
      ts.forEachChild(node, visit)
    }
  }
  visit(ts.createSourceFile(file, code, ts.ScriptTarget.Latest, true))
  if (edits.length < stated) throw new Error(`${file}: a "// =>" follows something that is not an expression`)

  const body = edits.reduceRight((text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end), code)
  return `${/\bimport .*\bexpect\b/.test(code) ? '' : "import { expect } from 'vitest'\n"}${body}`
}
