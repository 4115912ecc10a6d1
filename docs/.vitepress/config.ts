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
    search: {
      provider: 'local',
      options: {
        // The API's examples are short and repeat the common names, so they would otherwise outrank the manual.
        miniSearch: { searchOptions: { boostDocument: (id: string) => (id.startsWith('/api/') ? 0.01 : 1) } },
      },
    },
    outline: [2, 3],
    nav: pages({ 'getting-started': 'Manual', 'api/': 'API', playground: 'Playground' }),
    sidebar: [
      {
        text: 'Start',
        items: pages({
          'getting-started': 'Getting started',
          hooks: 'Which hook to use',
          react: 'React',
          vue: 'Vue',
          schemas: 'Schemas',
          'from-nuqs': 'Coming from nuqs',
          migrating: 'Coming from others',
        }),
      },
      {
        text: 'Guide',
        items: pages({
          fetching: 'Fetching',
          forms: 'Forms',
          'across-pages': 'Across pages',
          composing: 'Composing schemas',
          grids: 'Grids and component kits',
          tables: 'TanStack Table',
          pinia: 'Pinia',
          'server-rendering': 'Server rendering',
          'back-ends': 'Matching your back end',
          repair: 'Damaged links',
          testing: 'Testing',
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
          fields: 'Fields',
          store: 'The store',
          value: 'The value',
          'fp-ts': 'fp-ts',
          limits: 'Limits',
          performance: 'Performance',
          'api/': 'API',
          playground: 'Playground',
        }),
      },
    ],
  },
})
