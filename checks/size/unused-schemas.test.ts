import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'vite'
import { expect, it } from 'vitest'
import { ROOT } from '../packages.ts'

const IMPORTS = `import * as S from '@querent/core/schema'`
const USED = `export const used = S.defineSchema({ q: S.text() })`
const UNUSED = `
  const filters = S.defineSchema({
    a: S.list(S.boolean()), b: S.indexedList(S.integer()), c: S.record(S.number()), d: S.nullable(S.range(S.date())),
    e: S.union([S.oneOf(['a']), S.instant()]), f: S.tuple([S.localDate(), S.localDateTime()]), g: S.sorting(['a']),
    h: S.conditions({ a: { is: S.custom({ parse: Number, print: String }) } }), i: S.json({ '~standard': {} }),
    j: S.convert(S.text(), { to: String, from: Number }),
  })
  const orders = S.extendSchema(filters, { page: S.integer() }, { resets: { page: S.keysOf(filters) } })
  export const unused = S.formValidator(S.pickSchema(S.prefixSchema(orders, 'old.'), ['page']))`

/** What Vite, and so Rolldown, makes of an app that imports these names from its own module of schemas. */
async function bundle(names, schemas) {
  const at = (name) => join(import.meta.dirname, name)
  const files = { [at('app.js')]: `export { ${names} } from '${at('schemas.js')}'`, [at('schemas.js')]: schemas }
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"production"' },
    plugins: [{ name: 'app', enforce: 'pre', resolveId: (id) => (files[id] ? id : null), load: (id) => files[id] }],
    build: { write: false, rolldownOptions: { input: at('app.js'), preserveEntrySignatures: 'strict' } },
  })
  return output[0].code
}

it('drops a schema that an app defines and does not use, with its fields', async () => {
  const both = [IMPORTS, USED, UNUSED].join('\n')
  const alone = await bundle('used', [IMPORTS, USED].join('\n'))
  expect((await bundle('used, unused', both)).length).toBeGreaterThan(2 * alone.length)
  // The minifier may choose other short names.
  expect((await bundle('used', both)).length).toBeLessThan(alone.length + 50)
})

it('marks every field as free of side effects, in the built files', async () => {
  const folder = join(ROOT, 'packages/core/dist/schema/fields')
  const exported = await import('@querent/core/schema')
  const factories = readdirSync(folder)
    .filter((name) => name.endsWith('.js'))
    .flatMap((name) => [...readFileSync(join(folder, name), 'utf8').matchAll(/(.*)\nfunction (\w+)/g)])
    .filter(([, , name]) => name in exported)
  expect(factories.map(([, , name]) => name)).toContain('text')
  expect(factories.filter(([, above]) => !above.includes('@__NO_SIDE_EFFECTS__')).map(([, , name]) => name)).toEqual([])
})
