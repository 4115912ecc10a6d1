import type { Product } from './shop.ts'

interface Column {
  getFilterValue(): unknown
  setFilterValue(updater: unknown): void
  toggleSorting(desc?: boolean, multi?: boolean): void
}

/** What the page uses of a table, which is the same in both versions. */
export interface Table {
  getColumn(id: string): Column | undefined
  getRowModel(): { rows: { original: Product }[] }
  nextPage(): void
  setPageSize(size: number): void
  setGlobalFilter(value: string): void
}

export interface Controls {
  rows: string
  buttons: Record<string, (event: { shiftKey: boolean }) => void>
  boxes: Record<string, { value: string | number; enter(text: string): void }>
}

type Ends = [min?: string | number | null, max?: string | number | null]

/** The page's content, wired as in TanStack's examples, for either framework to draw. */
export function controlsOf(table: Table, globalFilter: string): Controls {
  const name = table.getColumn('name')!
  const brand = table.getColumn('brand')!
  const price = table.getColumn('price')!
  const [min, max] = (price.getFilterValue() ?? []) as Ends
  return {
    rows: table
      .getRowModel()
      .rows.map((row) => row.original.name)
      .join(' '),
    buttons: {
      'Sort by brand': (event) => brand.toggleSorting(undefined, event.shiftKey),
      'Sort by price': (event) => price.toggleSorting(undefined, event.shiftKey),
      'Only hoka': () => brand.setFilterValue(['hoka']),
      Next: () => table.nextPage(),
      'Five a page': () => table.setPageSize(5),
    },
    boxes: {
      Search: { value: globalFilter, enter: (text) => table.setGlobalFilter(text) },
      Name: { value: (name.getFilterValue() ?? '') as string, enter: (text) => name.setFilterValue(text) },
      Min: { value: min ?? '', enter: (text) => price.setFilterValue((old?: Ends) => [text, old?.[1]]) },
      Max: { value: max ?? '', enter: (text) => price.setFilterValue((old?: Ends) => [old?.[0], text]) },
    },
  }
}
