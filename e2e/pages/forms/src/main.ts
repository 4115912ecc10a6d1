const kits: Record<string, () => Promise<unknown>> = {
  react: () => import('./react.tsx'),
  vue: () => import('./vue.ts'),
  'element-plus': () => import('./element-plus.ts'),
  vuetify: () => import('./vuetify.ts'),
}

void kits[location.pathname.split('/')[1]!]?.()
