export default defineNuxtConfig({
  // The default from Nuxt 4 on.
  srcDir: 'app',
  modules: ['@querent/vue/nuxt', '@pinia/nuxt'],
  querent: { extensions: '~/extensions' },
  app: { baseURL: '/app/', head: { link: [{ rel: 'icon', href: 'data:,' }] } },
  routeRules: { '/static': { prerender: true }, '/b': { prerender: true } },
  // A production build otherwise keeps quiet about most mismatches.
  vite: { define: { __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: true } },
  compatibilityDate: '2026-12-01',
  devtools: { enabled: false },
  sourcemap: false,
  telemetry: false,
})
