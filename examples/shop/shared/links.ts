export const PAGES = [
  { name: 'Shoes', path: '/' },
  { name: 'Size guide', path: '/sizes' },
] as const

export const FRAMEWORKS = [
  { name: 'React', base: '/react' },
  { name: 'Vue', base: '/vue' },
] as const
