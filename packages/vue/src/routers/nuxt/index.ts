import type { StoreOptions } from '@querent/core/store'
import { addPluginTemplate, createResolver, defineNuxtModule } from 'nuxt/kit'
import type { NuxtModule } from 'nuxt/schema'

/** The store's options, under the key `querent` of the Nuxt config. */
export interface ModuleOptions extends Omit<StoreOptions, 'onError'> {
  /** The path of a file whose default export is the store's `onError`, such as `'~/utils/report'`. */
  readonly onError?: string | undefined
}

/**
 * The Nuxt module. It gives each request, and the app in the browser, a store that follows Nuxt's router.
 *
 * @example
 * import type { NuxtConfig } from 'nuxt/schema'
 *
 * const config: NuxtConfig = { modules: ['@querent/vue/nuxt'] }
 */
const querent: NuxtModule<ModuleOptions> = defineNuxtModule<ModuleOptions>({
  meta: { name: '@querent/vue/nuxt', configKey: 'querent', compatibility: { nuxt: '>=4.0.0' } },
  setup({ onError, ...options }, nuxt) {
    if (onError !== undefined && typeof onError !== 'string') {
      throw new TypeError(
        `querent.onError: expected the path of a file that exports the handler, got ${typeof onError}`,
      )
    }
    // Bundled for the server too, so that it shares Nuxt's copies of Vue and Vue Router.
    nuxt.options.build.transpile.push('@querent/vue')

    const { resolve } = createResolver(import.meta.url)
    addPluginTemplate({
      filename: 'querent.mjs',
      getContents: () => `
import { defineNuxtPlugin } from '#app'
import { installStore } from ${JSON.stringify(resolve('./nuxt-store.js'))}
${onError ? `import onError from ${JSON.stringify(onError)}` : 'const onError = undefined'}

export default defineNuxtPlugin({
  name: 'querent',
  setup: (nuxtApp) => installStore(nuxtApp, { onError, ${Object.entries(options).map(printOption).join(', ')} }),
})
`,
    })
  },
})

export default querent

// JSON would turn `Infinity` into `null`.
function printOption([name, value]: [string, unknown]): string {
  return `${JSON.stringify(name)}: ${typeof value === 'number' ? value : JSON.stringify(value)}`
}
