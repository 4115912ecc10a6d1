import type { StoreOptions } from '@querent/core/store'
import { addImports, addPluginTemplate, createResolver, defineNuxtModule } from 'nuxt/kit'
import type { NuxtModule } from 'nuxt/schema'

/** The store's options, under the key `querent` of the Nuxt config. */
export interface ModuleOptions extends Omit<StoreOptions, 'onError' | 'extensions'> {
  /** The path of a file whose default export is the store's `onError`, such as `'~/utils/report'`. */
  readonly onError?: string | undefined
  /** The path of a file whose default export is the store's list of `extensions`. */
  readonly extensions?: string | undefined
}

const COMPOSABLES = ['useSearchParams', 'useSearchParam', 'useSettledSearchParams', 'useSearchForm', 'useSearchHref']

/**
 * The Nuxt module. It gives each request, and the app in the browser, a store that follows Nuxt's router, and it
 * auto-imports the composables.
 *
 * @example
 * import type { NuxtConfig } from 'nuxt/schema'
 *
 * const config: NuxtConfig = { modules: ['@querent/vue/nuxt'] }
 */
const querent: NuxtModule<ModuleOptions> = defineNuxtModule<ModuleOptions>({
  meta: { name: '@querent/vue/nuxt', configKey: 'querent', compatibility: { nuxt: '>=3.13.0' } },
  setup({ onError, extensions, ...options }, nuxt) {
    const imports = [
      importOption('onError', onError, 'the handler'),
      importOption('extensions', extensions, 'the list'),
    ]
    // Bundled for the server too, so that it shares Nuxt's copies of Vue and Vue Router.
    nuxt.options.build.transpile.push('@querent/vue')
    // An app's own composable of one of these names wins, without a warning.
    addImports(COMPOSABLES.map((name) => ({ name, from: '@querent/vue', priority: -1 })))

    const { resolve } = createResolver(import.meta.url)
    addPluginTemplate({
      filename: 'querent.mjs',
      getContents: () => `
import { defineNuxtPlugin } from '#app'
import { installInBrowser, installOnServer } from ${JSON.stringify(resolve('./install.js'))}
${imports.join('\n')}

const options = { onError, ${Object.entries(options).map(printOption).join(', ')} }
const install = import.meta.server ? installOnServer : installInBrowser

export default defineNuxtPlugin({
  name: 'querent',
  setup: (nuxtApp) => install(nuxtApp, { ...options, extensions }),
})
`,
    })
  },
})

export default querent

/** A module's options are JSON, so code comes from a file of the app's. */
function importOption(name: string, path: unknown, what: string): string {
  if (path === undefined) return `const ${name} = undefined`
  if (typeof path === 'string') return `import ${name} from ${JSON.stringify(path)}`
  throw new TypeError(`querent.${name}: expected the path of a file that exports ${what}, got ${typeof path}`)
}

// JSON would turn `Infinity` into `null`.
function printOption([name, value]: [string, unknown]): string {
  return `${JSON.stringify(name)}: ${typeof value === 'number' ? value : JSON.stringify(value)}`
}
