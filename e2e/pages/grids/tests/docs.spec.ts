import { expect, test } from '@playwright/test'
import { readdirSync, readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { markdownSnippets } from '../../../../checks/snippets/markdown.ts'

const EXAMPLES = join(import.meta.dirname, '../examples')

test('grids.md shows the code that these tests run, and no other', () => {
  const shown = markdownSnippets()
    .filter(({ file }) => file.startsWith('docs/grids.md/'))
    .map(({ file, code }) => [basename(file), code.slice(code.indexOf('\n') + 1)])
  const run = readdirSync(EXAMPLES).map((name) => [name, readFileSync(join(EXAMPLES, name), 'utf8')])
  expect(Object.fromEntries(shown)).toEqual(Object.fromEntries(run))
})
