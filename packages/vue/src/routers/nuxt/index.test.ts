// @vitest-environment node
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { loadNuxt } from 'nuxt/kit'
import { expect, it, onTestFinished } from 'vitest'
import querent from './index.ts'

/** A real Nuxt project that has the module with these options, and has yet to start. */
async function project(options: object = {}) {
  // Inside the package, so that Nuxt resolves.
  const cwd = mkdtempSync(join(import.meta.dirname, '../../../node_modules/.nuxt-test-'))
  onTestFinished(() => rmSync(cwd, { recursive: true }))
  const overrides = { modules: [querent], querent: options, telemetry: false, devtools: { enabled: false } }
  const nuxt = await loadNuxt({ cwd, overrides, ready: false })
  onTestFinished(() => nuxt.close())
  return nuxt
}

/** The source of the plugin that the module adds. */
async function pluginFor(options: object): Promise<unknown> {
  const nuxt = await project(options)
  await nuxt.ready()
  const template = nuxt.options.build.templates.find(({ filename }) => filename === 'querent.mjs')
  return template?.getContents?.({} as never)
}

it("hands the options under `querent` to the plugin, and imports onError's file", async () => {
  const plugin = await pluginFor({ history: 'push', maxLength: Infinity, onError: '~/utils/report' })
  expect(plugin).toContain('import onError from "~/utils/report"')
  expect(plugin).toContain('{ onError, "history": "push", "maxLength": Infinity }')
})

it('refuses a function as onError, which could not reach the browser', async () => {
  await expect(pluginFor({ onError() {} })).rejects.toThrow('querent.onError: expected the path of a file')
})

it('imports the extensions from a file, and refuses them in the config', async () => {
  expect(await pluginFor({ extensions: '~/extensions' })).toContain('import extensions from "~/extensions"')
  await expect(pluginFor({ extensions: [] })).rejects.toThrow('querent.extensions: expected the path of a file')
})

it("auto-imports the composables, but not over the app's own", async () => {
  const nuxt = await project()
  const own = join(nuxt.options.srcDir, 'composables/own.ts')
  mkdirSync(join(own, '..'))
  writeFileSync(own, 'export const useSearchForm = () => {}')
  let context
  nuxt.hook('imports:context', (given) => void (context = given))
  await nuxt.ready()

  const imports = (await context.getImports()).filter(({ name }) => /^use(Settled)?Search/.test(name))
  expect(Object.fromEntries(imports.map(({ name, from }) => [name, from]))).toEqual({
    useSearchParams: '@querent/vue',
    useSearchParam: '@querent/vue',
    useSettledSearchParams: '@querent/vue',
    useSearchHref: '@querent/vue',
    useSearchForm: own,
  })
})
