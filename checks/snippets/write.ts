// Writes every example to `out/` for the type checker, and beside each that states a result, a copy that asserts it.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { withAssertions } from './assertions.ts'
import { docCommentSnippets } from './doc-comments.ts'
import { markdownSnippets } from './markdown.ts'

const out = join(import.meta.dirname, 'out')
rmSync(out, { recursive: true, force: true })

// These need Nuxt's auto-imports and generated types, so e2e/pages/fetching checks them in a real Nuxt app.
const NEEDS_NUXT = /^docs\/fetching\.md\/(pages|server)\//
// These need the component kits, so e2e/pages/grids, which installs them, checks them.
const NEEDS_KITS = /^docs\/grids\.md\//

const snippets = [...markdownSnippets(), ...docCommentSnippets()].filter(
  ({ file }) => !NEEDS_NUXT.test(file) && !NEEDS_KITS.test(file),
)
for (const snippet of snippets) {
  const file = join(out, snippet.file)
  mkdirSync(dirname(file), { recursive: true })
  writeFileSync(file, snippet.code)
  const asserting = withAssertions(snippet)
  if (asserting) writeFileSync(file.replace(/\.tsx?$/, '.run$&'), asserting)
}
console.log(`${snippets.length} examples`)
