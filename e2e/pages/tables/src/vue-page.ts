import type { Store } from '@querent/core/store'
import { searchParamsPlugin } from '@querent/vue'
import { searchParamsFeature, useTableState } from '@querent/vue/tanstack-table'
import * as v9 from '@tanstack/vue-table'
import { createSSRApp, h, onMounted, shallowRef, type Ref } from 'vue'
import * as v8 from 'vue-table-8'
import { controlsOf, type Controls } from './controls.ts'
import { expose, mapping as peopleMapping, optionsAt, people } from './people.ts'
import { columns, mapping, products, shop, type Product } from './shop.ts'

const features = v9.tableFeatures({
  ...v9.stockFeatures,
  filteredRowModel: v9.createFilteredRowModel(),
  sortedRowModel: v9.createSortedRowModel(),
  paginatedRowModel: v9.createPaginatedRowModel(),
  filterFns: v9.filterFns,
  sortFns: v9.sortFns,
})

const rowModels = () => ({
  getCoreRowModel: v8.getCoreRowModel(),
  getFilteredRowModel: v8.getFilteredRowModel(),
  getSortedRowModel: v8.getSortedRowModel(),
  getPaginationRowModel: v8.getPaginationRowModel(),
})

// It comes first, to show that its place among the features does not matter.
const peopleFeatures = v9.tableFeatures({ searchParamsFeature, ...features })

function useVersion8(data: Ref<Product[]>): () => Controls {
  const table = v8.useVueTable({
    data,
    columns,
    ...rowModels(),
    ...useTableState(shop, mapping),
  })
  return () => controlsOf(table, table.getState().globalFilter)
}

function useVersion9(data: Ref<Product[]>): () => Controls {
  const table = v9.useTable({ features, data, columns, ...useTableState(shop, mapping) })
  return () => controlsOf(table, table.atoms.globalFilter.get())
}

function usePeople(path: string) {
  const options = { ...optionsAt(path), ...useTableState(people, peopleMapping) }
  const table = path.startsWith('/vue-8')
    ? v8.useVueTable({ _features: [searchParamsFeature], ...rowModels(), ...options })
    : v9.useTable({ features: peopleFeatures, ...options })
  return () => h('output', expose(table))
}

export function vuePage(path: string, store: Store) {
  function setup() {
    onMounted(() => document.body.setAttribute('data-hydrated', ''))
    if (path.includes('/people')) return usePeople(path)
    const data = shallowRef(products)
    const controls = path.startsWith('/vue-8') ? useVersion8(data) : useVersion9(data)
    return () => {
      const { rows, buttons, boxes } = controls()
      return h('main', [
        h('output', rows),
        h('button', { onClick: () => (data.value = []) }, 'Drop rows'),
        h('button', { onClick: () => (data.value = [...products]) }, 'Load rows'),
        ...Object.entries(buttons).map(([label, onClick]) => h('button', { onClick }, label)),
        ...Object.entries(boxes).map(([label, { value, enter }]) =>
          h('input', {
            'aria-label': label,
            value,
            onInput: (event) => enter((event.target as HTMLInputElement).value),
          }),
        ),
      ])
    }
  }
  return createSSRApp({ setup }).use(searchParamsPlugin, { store })
}
