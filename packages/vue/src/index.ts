export type { FormOptions, Href } from '@querent/core/binding'
export { searchParamsPlugin, type SearchParamsPluginOptions } from './plugin.ts'
export { useSearchForm, type UseSearchForm } from './use-search-form.ts'
export { useSearchHref } from './use-search-href.ts'
export { useSearchParam, type SearchParamRef } from './use-search-param.ts'
export {
  useSearchParams,
  type UpdateParams,
  type UseSearchParams,
  type UseTypedSearchParams,
} from './use-search-params.ts'
export {
  useSettledSearchParams,
  type UseSettledSearchParams,
  type UseTypedSettledSearchParams,
} from './use-settled-search-params.ts'
