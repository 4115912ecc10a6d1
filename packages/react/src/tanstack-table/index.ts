export { searchParamsFeature, type TableMapping } from '@querent/core/binding'
export { useTableState } from './use-table-state.ts'
