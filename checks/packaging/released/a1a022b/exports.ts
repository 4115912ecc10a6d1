// Every name that this release added.
export {
  type BooleanOptions,
  type DecimalOptions,
  type InstantOptions,
  type RangeOptions,
  type SortingOptions,
  indexedList,
  nullable,
  record,
  repair,
} from '@querent/core/schema'
export {
  type Form,
  type FormEntries,
  type FormErrors,
  type FormOptions,
  type FormSnapshot,
  type FormSource,
  type FormValues,
  type Settled,
  type TableMapping,
  type TableStateOptions,
  carryOver,
  createForm,
  createTableLink,
  differsFrom,
  mutableCopy,
  narrowToTable,
  selectSettled,
} from '@querent/core/binding'
export {
  type FormOptions as FormOptionsOfReact,
  type SettledStatus,
  type UseSearchForm,
  useSearchForm,
  useSettledSearchParams,
} from '@querent/react'
export { type TableMapping as TableMappingOfReactTanstackTable, useTableState } from '@querent/react/tanstack-table'
export {
  type FormOptions as FormOptionsOfVue,
  type SearchParamRef,
  type UseSearchForm as UseSearchFormOfVue,
  type UseSettledSearchParams,
  type UseTypedSettledSearchParams,
  useSearchForm as useSearchFormOfVue,
  useSettledSearchParams as useSettledSearchParamsOfVue,
} from '@querent/vue'
export {
  type TableMapping as TableMappingOfVueTanstackTable,
  useTableState as useTableStateOfVueTanstackTable,
} from '@querent/vue/tanstack-table'
