import { expect, test } from '@playwright/test'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { markdownSnippets } from '../../../../checks/snippets/markdown.ts'

const NUXT_FOLDERS: Record<string, string> = { pages: 'nuxt/app', server: 'nuxt' }

// A block that names its file is run from the folder of its page, or from the Nuxt app.
for (const page of ['fetching', 'getting-started', 'recipes']) {
  test(`${page}.md shows the code that these tests run`, () => {
    const folder = `docs/${page}.md/`
    const named = markdownSnippets().filter(({ file }) => file.startsWith(folder) && !/\/line-\d+\./.test(file))
    expect(named).not.toEqual([])

    for (const { file, code } of named) {
      const name = file.slice(folder.length)
      const source = join(import.meta.dirname, '..', NUXT_FOLDERS[name.split('/')[0]!] ?? `examples/${page}`, name)
      expect(code.slice(code.indexOf('\n') + 1), name).toBe(readFileSync(source, 'utf8'))
    }
  })
}
