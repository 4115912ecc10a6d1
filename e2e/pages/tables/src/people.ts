import { boolean, date, defineSchema, instant, integer, list, oneOf, range, sorting, text } from '@querent/core/schema'

/** Its defaults all differ from the table's own, and it refuses the table's page size. */
export const people = defineSchema(
  {
    q: text({ default: '' }),
    age: integer(),
    floor: list(integer()),
    team: list(text()),
    tag: text(),
    born: range(date()),
    seen: instant(),
    city: text(),
    active: boolean({ default: true }),
    sort: sorting(['name', 'age'], { default: [{ by: 'name', direction: 'asc' }] }),
    page: integer({ min: 1, default: 1 }),
    size: oneOf([2, 20], { default: 20 }),
  },
  { resets: { page: ['q', 'age', 'sort'] } },
)

export const mapping = {
  sorting: 'sort',
  page: 'page',
  pageSize: 'size',
  globalFilter: 'q',
  columnFilters: {
    age: 'age',
    floor: 'floor',
    team: 'team',
    tags: 'tag',
    born: 'born',
    seen: 'seen',
    city: 'city',
    active: 'active',
  },
} as const

const data = (
  [
    ['dee', 33, 1, 'web', ['red'], '1993-05-01', 'York', true],
    ['cy', 3, 2, 'webinars', ['tired'], '2023-01-31', 'New York', true],
    ['bo', 33, 3, 'ops', ['red', 'blue'], '1993-12-31', 'Leeds', true],
    ['al', 133, null, 'hr', [], '1893-01-01', 'Hull', true],
    ['ex', 33, 1, 'web', [], '1993-01-01', 'York', false],
  ] as const
).map(([name, age, floor, team, tags, day, city, active]) => {
  const born = new Date(`${day}T12:00:00Z`)
  return { name, age, floor, team, tags, born, seen: born, city, active }
})

const columns = [
  ...['name', 'age', 'floor', 'team', 'tags', 'born', 'seen', 'active'].map((accessorKey) => ({ accessorKey })),
  { accessorKey: 'city', filterFn: 'equalsString' as const },
]

/** The app's own options, which come before the spread and must outlive it. */
export function optionsAt(path: string) {
  return {
    data,
    columns,
    initialState: { columnVisibility: { seen: false } },
    defaultColumn: { size: 77 },
    manualFiltering: path.includes('/manual'),
  }
}

/** Hands the table to the tests, and gives the text of its rows. */
export function expose(table: { getRowModel(): { rows: { original: { name: string } }[] } }): string {
  Object.assign(globalThis, { table })
  return table
    .getRowModel()
    .rows.map((row) => row.original.name)
    .join(' ')
}
