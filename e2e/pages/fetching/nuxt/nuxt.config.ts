export default defineNuxtConfig({
  modules: ['@querent/vue/nuxt'],
  app: { head: { link: [{ rel: 'icon', href: 'data:,' }] } },
  // A production build otherwise keeps quiet about most mismatches.
  debug: { hydration: true },
  compatibilityDate: '2026-12-01',
  devtools: { enabled: false },
  sourcemap: false,
  telemetry: false,
})
