import { describe, expect, it } from 'vitest'
import { LINKS } from '../../core/src/binding/views/testing/links.ts'
import { useSearchForm, useSearchParams, useSettledSearchParams } from './index.ts'
import { setUp } from './testing/set-up.ts'

describe.each(LINKS)('the link $link', ({ schema, link, value, entry, written }) => {
  function open() {
    const { store, use } = setUp(`/p?${link}`)
    const composables = [useSearchParams, useSettledSearchParams, useSearchForm]
    const [live, settled, form] = use(() => composables.map((composable) => composable(schema))).result
    return { store, live, settled, form, query: () => decodeURIComponent(store.get().toString()) }
  }

  it('is read by every composable, and stays as it is when its value is assigned back', () => {
    const { live, settled, form, query } = open()
    expect([live.state.n, settled.state.n, form.values.n]).toEqual([value, value, value])
    live.state.n = value
    Object.assign(form.values, { ...form.values })
    expect([query(), form.errors]).toEqual([link, {}])
  })

  it(`becomes "${written}" by an entry, which stays as given`, async () => {
    const { store, settled, form, query } = open()
    form.values.n = entry
    await store.flush()
    expect([query(), form.values.n, form.errors, form.dirty.value]).toEqual([written, entry, {}, false])
    expect([{ ...settled.state }, settled.stale.value]).toEqual([schema.read(written), false])
  })
})
