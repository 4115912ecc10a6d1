// @vitest-environment jsdom
import { beforeEach, describe, expect, it } from 'vitest'
import { createForm, createView } from '../index.ts'
import { remember } from '../../extensions/index.ts'
import { parse } from '../../params/index.ts'
import { createStore, memoryHistory } from '../../store/index.ts'
import { readEntry } from '../../schema/form-entry.ts'
import * as S from '../../schema/index.ts'

const schema = S.defineSchema({
  filter: S.conditions({ total: { gt: S.number() }, note: { has: S.text(), empty: null } }),
  period: S.union([S.oneOf(['7d']), S.range(S.integer())]),
  at: S.tuple([S.number(), S.integer()]),
  price: S.convert(S.range(S.number()), {
    to: (ends) => ends && [ends.min, ends.max],
    from: ([min, max]) => ({ min, max }),
  }),
  day: S.localDate(),
  ids: S.list(S.integer(), { unique: true }),
})
const link = 'filter=total:gt:100&period=1..2&at=1.5,2&price=10..&day=2026-02-28&ids=1'
const state = schema.read(link)

function openForm(url = '/') {
  const store = createStore(memoryHistory(url))
  const form = createForm(() => ({ store, schema }), store.get, createView(store.getSnapshot()).write)
  return { store, set: form.set, shown: () => form.read(store.get(), schema) }
}

beforeEach(() => localStorage.clear())

describe('the fields that are made of other fields', () => {
  it("read text in any part of a form's entry", () => {
    const { store, set, shown } = openForm()
    set({
      filter: [{ by: 'total', op: 'gt', value: '100' }],
      period: { min: '1', max: '2' },
      at: ['1.5', '2'],
      price: ['10', ''],
      day: '2026-02-28',
      ids: ['1', 1],
    })
    expect(shown().errors).toEqual({})
    expect(schema.read(store.get())).toEqual(state)
  })

  it('are cleared by a form whose inputs are all emptied', () => {
    const { store, set } = openForm(`/?${link}`)
    set({ filter: [], period: { min: '', max: '' }, at: ['', ' '], price: ['', ''], day: '', ids: [] })
    expect(String(store.get())).toBe('')
  })

  it.each([
    ['filter', [{ by: 'total', op: 'gt', value: 'x' }], 'a number'],
    ['period', { min: 'x', max: '' }, 'an integer'],
    ['at', ['1', 'x'], 'an integer'],
    ['price', ['x', ''], 'a number'],
  ])('keep their value while a part of %s is invalid, and quote that part', (key, entry, expected) => {
    const { store, set, shown } = openForm(`/?${link}`)
    set({ [key]: entry })
    expect(shown().errors).toEqual({ [key]: `${key}: expected ${expected}, got "x"` })
    expect(schema.read(store.get())).toEqual(state)
  })

  it.each([
    [S.union([S.oneOf(['any']), S.number()]), '79,5', 79.5],
    [S.convert(S.number(), { to: (euros) => ({ euros }), from: ({ euros }) => euros }), '79,5', { euros: 79.5 }],
    [S.tuple([S.number(), S.number()]), ['79,5', '1'], [79.5, 1]],
  ])('take a decimal comma for a number that they hold: %#', (x, entry, value) => {
    expect(readEntry(S.defineSchema({ x }), 'x', entry).result).toEqual(value)
  })

  it('show a condition in a form while its operand is not typed yet', () => {
    const { store, set, shown } = openForm('/?filter=total:gt:1')
    set({ filter: [{ by: 'total', op: 'gt', value: '' }] })
    expect(String(store.get())).toBe('')
    expect(shown()).toMatchObject({ values: { filter: [{ by: 'total', op: 'gt', value: '' }] }, errors: {} })
  })

  it.each(link.split('&'))('are repaired when %s is encoded twice, or ends a sentence', (pair) => {
    const [name, text] = pair.split('=')
    for (const damaged of [encodeURIComponent(encodeURIComponent(text)), `${text})`]) {
      expect(schema.read(parse(`${name}=${damaged}`).pipe(S.repair(schema)))).toEqual(schema.read(pair))
    }
  })

  it('are remembered', async () => {
    const open = () => createStore(memoryHistory('/orders'), { extensions: [remember(schema)] })
    await open().update(schema.set(state))
    expect(schema.read(open().get())).toEqual(state)
  })

  it("are read from a server's request and record", () => {
    expect(schema.read(new Request(`https://shop.example/orders?${link}`))).toEqual(state)
    expect(schema['~standard'].validate(Object.fromEntries(new URLSearchParams(link)))).toEqual({ value: state })
  })
})
