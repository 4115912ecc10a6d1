import { defineSchema, json, list, integer, record, text } from '@querent/core/schema'
import { empty, format } from '@querent/core'
import * as fc from 'fast-check'
import { afterAll, describe, expect, it } from 'vitest'
import { z } from 'zod'
import { submit } from './browser.ts'
import { documented } from './documented.ts'
import { startScript } from './script.ts'
import { count, forAll, keys, linksTo, listsOf, texts, words } from './states.ts'

const { api } = await documented('rails.ts')
const rails = await startScript('ruby', 'rails.rb')
afterAll(rails.stop)

const readByRails = (link) =>
  rails.ask('read', link).then((state) => ({ ...state, at: state.at && new Date(state.at) }))

// Rails writes a time in whole seconds.
const times = fc.integer({ min: 1e9, max: 4e9 }).map((seconds) => new Date(seconds * 1000))
const states = fc.record({
  ids: listsOf(fc.maxSafeInteger()),
  user: fc.dictionary(keys, texts, { maxKeys: 4 }),
  tags: listsOf(words),
  paid: fc.option(fc.boolean()),
  at: fc.option(times),
})

it('Rails reads what Querent wrote', () =>
  forAll(states, async (state) => {
    for (const link of linksTo(api, state)) expect(await readByRails(link)).toEqual(state)
  }))

it('Querent reads what `to_query` wrote, in any zone', () =>
  forAll(fc.tuple(states, fc.constantFrom('UTC', 'Paris', 'Kathmandu', 'Newfoundland')), async ([state, zone]) => {
    const link = await rails.ask('link', { state, zone })
    expect([api.read(link), api.issues(link)]).toEqual([state, []])
  }))

it("both read a form that Rails' helpers made", () => {
  const flag = fc.boolean()
  const entries = fc.record({ ids: listsOf(fc.nat()), tags: fc.array(words), name: texts, admin: flag, paid: flag })
  return forAll(entries, async ({ ids, tags, name, admin, paid }) => {
    const link = submit(await rails.ask('form', { ids, tags, name, admin, paid }))
    const state = { ids, user: { name, admin: admin ? '1' : '0' }, tags, paid, at: null }
    expect([api.read(link), api.issues(link), await readByRails(link)]).toEqual([state, [], state])
  })
})

it.each([
  ['user[admin]=0&user[admin]=1', { user: { admin: '1' } }],
  ['paid=', { paid: null }],
  ['paid', { paid: null }],
  ['paid=true', { paid: true }],
  ['at=2026-02-28 09:30:00 UTC', { at: new Date('2026-02-28T09:30:00Z') }],
  ['at=2026-02-28 09:30:00 %2B0100', { at: new Date('2026-02-28T08:30:00Z') }],
  ['user[tags][]=a&user[tags][]=b', { user: {}, tags: ['a', 'b'] }],
  ['ids[]=', { ids: [] }],
])('both read %s alike', async (link, part) => {
  const state = { ...api.read(''), ...part }
  expect([api.read(link), api.issues(link), await readByRails(link)]).toEqual([state, [], state])
})

describe('the limits that the docs give', () => {
  it('an empty list over a default is one blank item, unless the request is built without the default', async () => {
    const [link] = linksTo(defineSchema({ ids: list(integer(), { name: 'ids[]', default: [1] }) }), { ids: [] })
    expect(await rails.ask('params', link)).toEqual({ ids: [''] })
    const { request } = await documented('request.ts')
    expect(await rails.ask('params', request('brand='))).toEqual({})
  })

  it('an array inside a hash needs a field of its own', () => {
    const shallow = defineSchema({ user: record(text(), { name: 'user[*]' }) })
    expect(shallow.read('user[tags][]=a&user[tags][]=b')).toEqual({ user: { 'tags][': 'a' } })
  })

  it('a bracket in a key is nesting, and passes in `json`', async () => {
    const user = { 'a[b': 'c' }
    expect(await rails.ask('params', linksTo(api, { user })[0])).toEqual({ user: { a: { b: 'c' } } })
    const [link] = linksTo(defineSchema({ user: json(z.record(z.string(), z.string())) }), { user })
    expect(JSON.parse((await rails.ask('params', link)).user)).toEqual(user)
  })

  it('a semicolon that is not escaped parts pairs', async () => {
    const link = format(empty.pipe(api.set({ user: { name: 'a;b' } })), { readable: ';' })
    expect(await rails.ask('params', link)).toEqual({ user: { name: 'a' }, b: null })
  })

  it('more than 4,096 pairs are refused', async () => {
    expect((await readByRails(linksTo(api, { ids: count(4096) })[0])).ids).toEqual(count(4096))
    await expect(readByRails(linksTo(api, { ids: count(4097) })[0])).rejects.toThrow('exceeds limit')
  })
})
