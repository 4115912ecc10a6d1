/** The links that every page has, each made with the router's own link component. */
export const LINKS = [
  { label: 'To item', to: '/items/7?q=x' },
  { label: 'To other', to: '/other?cat=blue&page=9' },
  { label: 'To kept', to: '/kept?page=4' },
  { label: 'To lazy', to: '/list?f=1' },
  { label: 'To walk', to: '/walk?page=5' },
] as const
