export { parseSearch, stringifySearch } from './tanstack-router-codec.ts'
export { SearchParamsProvider } from './tanstack-router-provider.tsx'
