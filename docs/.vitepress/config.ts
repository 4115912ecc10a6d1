import { defineConfig } from 'vitepress'

const pages = (titles: Record<string, string>) =>
  Object.entries(titles).map(([link, text]) => ({ text, link: `/${link}` }))

export default defineConfig({
  title: 'Querent',
  description: 'Immutable query parameters for TypeScript',
  head: [['link', { rel: 'icon', href: 'data:,' }]],
  markdown: {
    // Otherwise Vue evaluates `{{ … }}` in inline code.
    config(markdown) {
      markdown.renderer.rules.code_inline = (tokens, index) =>
        `<code v-pre>${markdown.utils.escapeHtml(tokens[index]?.content ?? '')}</code>`
    },
  },
  themeConfig: {
    search: { provider: 'local' },
    outline: [2, 3],
    nav: pages({ 'getting-started': 'Manual', 'api/': 'API', playground: 'Playground' }),
    sidebar: [
      {
        text: 'Manual',
        items: pages({
          'getting-started': 'Getting started',
          value: 'The value',
          schemas: 'Schemas',
          store: 'The store',
          react: 'React',
          vue: 'Vue',
          'server-rendering': 'Server rendering',
          testing: 'Testing',
          'fp-ts': 'fp-ts',
        }),
      },
      {
        text: 'Filter pages',
        items: pages({
          fetching: 'Fetching',
          forms: 'Forms',
          tables: 'Tables',
          pinia: 'Pinia',
          'across-pages': 'Across pages',
          'back-ends': 'Matching your back end',
          repair: 'Damaged links',
          recipes: 'Recipes',
        }),
      },
      {
        text: 'Routers',
        items: pages({
          'routers/': 'Overview',
          'routers/react-router': 'React Router',
          'routers/tanstack-router': 'TanStack Router',
          'routers/next': 'Next.js app router',
          'routers/next-pages': 'Next.js pages router',
          'routers/vue-router': 'Vue Router',
          'routers/nuxt': 'Nuxt',
        }),
      },
      {
        text: 'Reference',
        items: pages({
          migrating: 'Moving to Querent',
          limits: 'Limits',
          performance: 'Performance',
          'api/': 'API',
          playground: 'Playground',
        }),
      },
    ],
  },
})
