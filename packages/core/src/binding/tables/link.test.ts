import * as fc from 'fast-check'
import { describe, expect, test, vi } from 'vitest'
import type { Update } from '../../params/index.ts'
import {
  boolean,
  defineSchema,
  integer,
  list,
  number,
  range,
  record,
  sorting,
  text,
  type Schema,
} from '../../schema/index.ts'
import { createStore, memoryHistory } from '../../store/index.ts'
import { createView } from '../views/view.ts'
import { createTableLink } from './link.ts'
import { narrowToTable } from './mapping.ts'

const fields = {
  q: text(),
  brand: list(text()),
  price: range(number({ min: 10 })),
  stock: boolean(),
  width: integer(),
  sort: sorting(['name', 'price']),
  page: integer({ default: 1 }),
  size: integer({ max: 100, default: 10 }),
}
const shop = defineSchema(fields)
const paging = { page: 'page', pageSize: 'size' }
const filters = { globalFilter: 'q', columnFilters: { maker: 'brand', price: 'price', stock: 'stock', width: 'width' } }

function open(query: string, mapping: object, schema: Schema<unknown> = shop) {
  const history = memoryHistory(`/?${query}`)
  const store = createStore(history)
  const view = createView(store.getSnapshot())
  const source = {
    store,
    schema,
    mapping,
    update: (updates: readonly Update[]) => view.write({ store, schema }, updates),
  }
  const notify = vi.fn()
  const link = createTableLink(() => source, notify)
  const options = () => link<'sorting' | 'page' | 'globalFilter' | 'columnFilters'>(source, schema.read(store.get()))
  return {
    history,
    store,
    options,
    notify,
    issues: () => schema.issues(store.get()),
    query: () => decodeURIComponent(String(store.get())),
    set: (patch: object) => void store.update(schema.set(patch)),
    filterOf: (column: string) => options().state.columnFilters.find(({ id }) => id === column)?.value,
    filter(id: string, value: unknown) {
      const added = value === undefined ? [] : [{ id, value }]
      options().onColumnFiltersChange((old) => [...old.filter((filter) => filter.id !== id), ...added])
    },
  }
}

test('counts pages from 0 if that is the default', () => {
  const table = open('', { page: 'page' }, defineSchema({ page: integer({ min: 0, default: 0 }) }))
  const turn = (by) => table.options().onPaginationChange((old) => ({ ...old, pageIndex: old.pageIndex + by }))
  turn(1)
  expect([table.query(), table.options().state.pagination.pageIndex]).toEqual(['page=1', 1])
  turn(-1)
  expect([table.query(), table.options().state.pagination.pageIndex]).toEqual(['', 0])
})

test('gives the table only the parts that are mapped', () => {
  expect(open('sort=-price,name', { sorting: 'sort' }).options()).toEqual({
    state: {
      sorting: [
        { id: 'price', desc: true },
        { id: 'name', desc: false },
      ],
    },
    onSortingChange: expect.any(Function),
  })
  expect(open('', {}).options()).toEqual({ state: {} })
})

test('keeps the identity of the handlers, and of each slice that has not changed', () => {
  const table = open('sort=name&price=20..&brand=a', { sorting: 'sort', ...paging, ...filters })
  const before = table.options()
  table.set({ page: 2 })
  expect(table.options().state.pagination).not.toBe(before.state.pagination)
  expect(table.options().state.sorting).toBe(before.state.sorting)
  expect(table.options().state.columnFilters).toBe(before.state.columnFilters)
  expect(table.options().onSortingChange).toBe(before.onSortingChange)
})

test('names a key that the schema lacks, and a column that the sorting lacks', () => {
  expect(() => narrowToTable(shop, { columnFilters: { brand: 'maker' as never } })).toThrow(/useTableState.*"maker"/)
  const { onSortingChange } = open('', { sorting: 'sort' }).options()
  expect(() => onSortingChange([{ id: 'colour', desc: false }])).toThrow(/^sort: expected .*"name"/)
})

test('sorts by the added column alone where the link has room for one', () => {
  const schema = defineSchema({ sort: sorting(['name', 'price'], { names: ['by', 'order'] }) })
  const table = open('by=name', { sorting: 'sort' }, schema)
  table.options().onSortingChange((old) => [...old, { id: 'price', desc: true }])
  expect(table.query()).toBe('by=price&order=desc')
})

describe('write options', () => {
  const schema = defineSchema(fields, { writes: { width: { debounce: 60_000 }, page: { history: 'push' } } })

  test('keep a debounce through what changes nothing in the query', async () => {
    const table = open('', { ...filters, pageSize: 'size' }, schema)
    for (const text of ['1', '01', '01x']) table.filter('width', text)
    table.filter('unmapped', 'a')
    table.options().onPaginationChange((old) => old)
    await new Promise(setImmediate)
    expect([table.history.url, table.query()]).toEqual(['/?', 'width=1'])
    table.store.dispose()
  })

  test('are not those of a page that stays', async () => {
    const table = open('page=2', paging, schema)
    table.options().onPaginationChange({ pageIndex: 1, pageSize: 9 })
    await table.store.flush()
    expect([table.history.url, table.history.length]).toEqual(['/?page=2&size=9', 1])
  })
})

describe('paging', () => {
  test('builds on a change that has not been rendered', () => {
    const table = open('page=2', paging)
    const { onPaginationChange } = table.options()
    for (const _ of [1, 2]) onPaginationChange((old) => ({ ...old, pageIndex: old.pageIndex + 1 }))
    expect(table.query()).toBe('page=4')
  })

  test.each([
    ['keeps the top row', undefined, 2, 'page=3&size=20'],
    ['obeys resets', { page: ['size'] }, 2, 'size=20'],
    ['goes to a page that was asked for with it, despite resets', { page: ['size'] }, 6, 'page=7&size=20'],
  ] as const)('a new size %s', (_, resets, pageIndex, query) => {
    const table = open('page=5', paging, defineSchema(fields, { resets }))
    table.options().onPaginationChange({ pageIndex, pageSize: 20 })
    expect(table.query()).toBe(query)
  })

  test('ignores a page that the field refuses, and throws for such a size', () => {
    const table = open('page=2', paging)
    table.options().onPaginationChange({ pageIndex: 0.5, pageSize: 10 })
    expect(() => table.options().onPaginationChange({ pageIndex: 0, pageSize: 500 })).toThrow(/^size: /)
    expect(table.query()).toBe('page=2')
  })

  test('gives the table no page below the first and no size below one', () => {
    expect(open('page=-3&size=0', paging).options().state.pagination).toEqual({ pageIndex: 0, pageSize: 10 })
  })

  test('keeps a size that has no key out of the URL', () => {
    const table = open('page=2', { page: 'page', pageSize: 25 })
    expect(table.options().state.pagination).toEqual({ pageIndex: 1, pageSize: 25 })
    table.options().onPaginationChange({ pageIndex: 0, pageSize: 50 })
    expect([table.options().state.pagination, table.query()]).toEqual([{ pageIndex: 0, pageSize: 50 }, ''])
  })

  test('lets the table reset a page that has no key, and does not render for a reset that changes nothing', () => {
    const table = open('size=5', { pageSize: 'size' })
    expect(table.options()).not.toHaveProperty('autoResetPageIndex')
    for (const _ of [1, 2]) table.options().onPaginationChange({ pageIndex: 3, pageSize: 5 })
    expect([table.options().state.pagination.pageIndex, table.query()]).toEqual([3, 'size=5'])
    expect(table.notify).toHaveBeenCalledOnce()
  })
})

describe('filters', () => {
  test('are those of the fields that hold something, `false` and 0 included', () => {
    expect(open('', filters).options().state).toEqual({ globalFilter: '', columnFilters: [] })
    expect(open('brand=a&price=..50&stock=false&width=0', filters).options().state.columnFilters).toEqual([
      { id: 'maker', value: ['a'] },
      { id: 'price', value: [null, 50] },
      { id: 'stock', value: false },
      { id: 'width', value: 0 },
    ])
  })

  test.each([
    ['stock', 'true', 'stock=true', true],
    ['width', '33', 'width=33', 33],
    ['width', '033', 'width=33', '033'],
    ['width', '-', '', '-'],
    ['price', ['20', ''], 'price=20..', [20, null]],
    ['price', ['2', undefined], '', ['2', undefined]],
    ['colour', 'red', '', 'red'],
    ['constructor', 'red', '', 'red'],
  ])('%s: entering %j writes "%s", and the table gets %j', (id, entry, query, shown) => {
    const table = open('', filters)
    table.filter(id, entry)
    expect([table.query(), table.filterOf(id)]).toEqual([query, shown])
  })

  test('keep invalid text over the last valid value, until the key changes from elsewhere', () => {
    const table = open('width=3', filters)
    table.filter('width', '3x')
    table.filter('maker', ['a'])
    expect([table.query(), table.filterOf('width')]).toEqual(['width=3&brand=a', '3x'])
    for (const width of [4, 3]) {
      table.set({ width })
      expect(table.filterOf('width')).toBe(width)
    }
  })

  test('are all cleared by a reset, invalid text included', () => {
    const table = open('q=a&brand=a&price=20..&ref=mail', filters)
    table.filter('width', 'x')
    table.options().onColumnFiltersChange([])
    table.options().onGlobalFilterChange(undefined)
    expect([table.query(), table.options().state]).toEqual(['ref=mail', { globalFilter: '', columnFilters: [] }])
  })

  test('may be a record, which filters nothing while it is empty', () => {
    const table = open('', { columnFilters: { c: 'f' } }, defineSchema({ f: record(integer(), { name: 'f.*' }) }))
    expect(table.options().state.columnFilters).toEqual([])
    table.filter('c', { a: '1' })
    expect([table.query(), { ...(table.filterOf('c') as object) }]).toEqual(['f.a=1', { a: 1 }])
  })

  test('can be removed where the default is itself a filter', () => {
    const schema = defineSchema({
      status: list(text(), { default: ['open'] }),
      owner: text({ default: 'me' }),
      f: record(text(), { name: 'f.*', default: { a: 'b' } }),
      price: range(number(), { default: { min: 1, max: null } }),
    })
    const mapping = { columnFilters: { status: 'status', owner: 'owner', f: 'f', price: 'price' } }
    const table = open('', mapping, schema)
    table.options().onColumnFiltersChange([])
    expect(open(table.query(), mapping, schema).options().state.columnFilters).toEqual([])
  })

  test('never throw or rewrite what is typed, and leave the URL valid', async () => {
    const typed = fc.oneof(fc.stringMatching(/^[-.\de ]{1,4}$/), fc.string({ minLength: 1 }))
    const entry = fc.oneof(
      fc.tuple(fc.constantFrom('maker', 'price', 'stock', 'width'), typed),
      fc.tuple(fc.constantFrom('maker', 'price'), fc.tuple(typed, typed)),
    )
    await fc.assert(
      fc.property(fc.array(entry), (entries) => {
        const table = open('', filters)
        for (const [id, value] of entries) {
          table.filter(id, value)
          expect(String(table.filterOf(id))).toBe(String(value))
          expect(table.issues()).toEqual([])
        }
      }),
    )
  })
})
