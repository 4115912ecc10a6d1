export { createSearchCache, type SearchCache } from './search-cache.ts'
