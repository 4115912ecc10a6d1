import { act } from '@testing-library/react'
import { describe, expect, it } from 'vitest'
import { LINKS } from '../../core/src/binding/views/testing/links.ts'
import { useSearchForm, useSearchParams, useSettledSearchParams } from './index.ts'
import { setUp } from './testing/set-up.tsx'

describe.each(LINKS)('the link $link', ({ schema, link, value, entry, written }) => {
  function open() {
    const { store, mount } = setUp(`/p?${link}`)
    const hooks = [useSearchParams, useSettledSearchParams, useSearchForm]
    const [live, settled, form] = hooks.map((useHook) => mount(() => useHook(schema)).result)
    return { store, live, settled, form, query: () => decodeURIComponent(store.get().toString()) }
  }

  it('is read by every hook, and stays as it is when its value is written back', async () => {
    const { live, settled, form, query } = open()
    expect([live.current[0].n, settled.current[0].n, form.current.values.n]).toEqual([value, value, value])
    await act(() => live.current[1]({ n: value }))
    act(() => form.current.set(form.current.values))
    expect([query(), form.current.errors]).toEqual([link, {}])
  })

  it(`becomes "${written}" by an entry, which stays as given`, async () => {
    const { store, settled, form, query } = open()
    act(() => form.current.set({ n: entry }))
    await act(store.flush)
    const { values, errors, dirty } = form.current
    expect([query(), values.n, errors, dirty]).toEqual([written, entry, {}, false])
    expect(settled.current).toEqual([schema.read(written), { stale: false, issues: [], ready: true }])
  })
})
