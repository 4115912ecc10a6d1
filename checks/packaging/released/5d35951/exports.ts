// Every name that this release added.
export {
  type FormEndErrors,
  type Href,
  type Param,
  type UrlParts,
  createHref,
  createParam,
  searchParamsFeature,
  snapshotAsLinked,
  snapshotAt,
  splitUrl,
  withQuery,
} from '@querent/core/binding'
export { type Extension, type RememberOptions, keep, log, remember } from '@querent/core/extensions'
export { type DateOptions, type SeparatedListOptions, type TextOptions, localDateTime } from '@querent/core/schema'
export { type Extension as ExtensionOfStore } from '@querent/core/store'
export { type Href as HrefOfReact, useSearchHref } from '@querent/react'
export { type SearchCache, createSearchCache } from '@querent/react/server'
export { searchParamsFeature as searchParamsFeatureOfReact } from '@querent/react/tanstack-table'
export { type Href as HrefOfVue, useSearchHref as useSearchHrefOfVue } from '@querent/vue'
export { searchParamsFeature as searchParamsFeatureOfVue } from '@querent/vue/tanstack-table'
