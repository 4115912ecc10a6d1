export { parseSearch, stringifySearch } from './codec.ts'
export { SearchParamsProvider } from './provider.tsx'
