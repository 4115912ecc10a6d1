export { SearchParamsProvider, type SearchParamsProviderProps } from './provider.tsx'
export type { Status } from './selection.ts'
export { useSearchParam, type SetParam } from './use-search-param.ts'
export { useSearchParams, type UpdateParams } from './use-search-params.ts'
