import type { Href } from '@querent/core/binding'
import { filters, shelf, type Filters, type Shelf } from './schema.ts'

/** The links that every page has, each made with the router's own link component. */
export const LINKS = [
  { label: 'To item', to: '/items/7?q=x' },
  { label: 'To other', to: '/other?cat=blue&page=9' },
  { label: 'To kept', to: '/kept?page=4' },
  { label: 'To lazy', to: '/list?f=1' },
  { label: 'To walk', to: '/walk?page=5' },
] as const

/** Those that are made with `useSearchHref`. An `<a>` needs the `base`, which a router's link adds. */
export function hrefLinks(href: Href<Filters>, shelfHref: Href<Shelf>, base = '') {
  return [
    { label: 'Second page', to: href({ page: 2 }) },
    { label: 'No filters', to: href(filters.reset()) },
    { label: 'Red things', to: href({ c: ['red'] }, `${base}/other?cat=x#top`) },
    { label: 'First sheet', to: shelfHref({ sheet: 1 }) },
    { label: 'Empty shelf', to: shelfHref(shelf.reset()) },
    { label: 'In English', to: shelfHref({ lang: 'en' }, `${base}/other`) },
  ]
}
