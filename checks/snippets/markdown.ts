import { globSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from '../packages.ts'

/** A piece of example code, and the file that it is checked as. */
export interface Snippet {
  readonly file: string
  readonly code: string
}

const PAGES = ['*.md', 'packages/*/README.md', 'docs/*.md', 'docs/routers/*.md']

/**
 * Every `ts`, `tsx` and `vue` block. A block whose first line is a comment with a file name is saved under that name,
 * so other blocks of the page can import it.
 */
export function markdownSnippets(): Snippet[] {
  return globSync(PAGES, { cwd: ROOT }).flatMap((page) => {
    const text = readFileSync(join(ROOT, page), 'utf8')
    const taken = new Set<string>()
    return [...text.matchAll(/^```(tsx?|vue)\b.*\n([^]*?)^```/gm)].map(({ 1: language, 2: code = '', index }) => {
      const line = text.slice(0, index).split('\n').length
      const named = /^(?:\/\/|<!--) ([\w./[\]-]+\.(?:tsx?|vue))(?: -->)?\n/.exec(code)?.[1]
      if (named && taken.has(named)) throw new Error(`${page}:${line}: another block is already named ${named}`)
      if (named) taken.add(named)
      return { file: join(page, named ?? `line-${line}.${language}`), code }
    })
  })
}
