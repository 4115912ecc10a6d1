import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { markdownSnippets } from '../snippets/markdown.ts'

/** The exports of the block of docs/back-ends.md that has this file name, so that the checks run what users copy. */
export async function documented(name: string): Promise<Record<string, unknown>> {
  const snippet = markdownSnippets().find(({ file }) => file === join('docs/back-ends.md', name))
  if (!snippet) throw new Error(`docs/back-ends.md has no block named ${name}`)
  const out = join(import.meta.dirname, 'out')
  mkdirSync(out, { recursive: true })
  writeFileSync(join(out, name), snippet.code)
  return import(join(out, name))
}
