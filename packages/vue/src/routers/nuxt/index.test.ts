// @vitest-environment node
import { mkdtempSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { loadNuxt } from 'nuxt/kit'
import { expect, it, onTestFinished } from 'vitest'
import querent from './index.ts'

/** The source of the plugin that the module adds to a real Nuxt project with these options. */
async function pluginFor(options: object): Promise<unknown> {
  // Inside the package, so that Nuxt resolves.
  const cwd = mkdtempSync(join(import.meta.dirname, '../../../node_modules/.nuxt-test-'))
  onTestFinished(() => rmSync(cwd, { recursive: true }))
  const overrides = { modules: [querent], querent: options, telemetry: false, devtools: { enabled: false } }
  const nuxt = await loadNuxt({ cwd, overrides, ready: false })
  onTestFinished(() => nuxt.close())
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
