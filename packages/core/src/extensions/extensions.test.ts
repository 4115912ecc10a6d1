// @vitest-environment jsdom
import { describe, expect, it, vi } from 'vitest'
import { snapshotAsLinked, snapshotAt } from '../binding/index.ts'
import { deleteAll, set } from '../params/index.ts'
import { defineSchema, integer, oneOf, range, text } from '../schema/index.ts'
import { createStore, memoryHistory } from '../store/index.ts'
import { SLOW, statuses, wait } from '../store/testing/set-up.ts'
import { keep, log, remember } from './index.ts'
import { ITEM, onList, open, shop, useFreshBrowser } from './testing/open.ts'

useFreshBrowser()

describe('together', () => {
  it('add their names in one write, the first of them winning, and a preview has them and saves nothing', async () => {
    localStorage.setItem(ITEM, 'q=a')
    const print = vi.fn()
    const { go, store, writes, fetched } = open('/?lang=fr', [keep('lang'), onList(), log(print)], [SLOW])
    print.mockClear()
    const { params, settled = params } = snapshotAt(store, { path: '/list', query: 'ref=1' })
    expect([`${params}`, `${settled}`, `${store.get()}`]).toEqual(['ref=1&lang=fr&q=a', 'ref=1&lang=fr&q=a', 'lang=fr'])
    expect(print).not.toHaveBeenCalled()
    expect(await go('push', '/list?ref=1')).toBe('/list?ref=1&lang=fr&q=a')
    expect([writes.length, fetched]).toEqual([1, ['/?lang=fr', '/list?ref=1&lang=fr&q=a']])
  })

  it("keep their names on top of someone else's replace", async () => {
    const { history, fetched } = open('/?lang=fr', [keep('lang')])
    history.push('/b')
    history.replace('?ref=1')
    await wait()
    expect([history.url, fetched]).toEqual(['/b?ref=1&lang=fr', ['/?lang=fr', '/b?lang=fr', '/b?ref=1&lang=fr']])
  })

  it('do nothing on a server', async () => {
    const [storage, print] = [vi.fn(), vi.fn()]
    vi.stubGlobal('document', undefined)
    const { go } = open('/?lang=fr', [keep('lang'), onList({ storage }), log(print)])
    expect([await go('push', '/list'), storage.mock.calls, print.mock.calls]).toEqual(['/list', [], []])
  })
})

describe.each(['as listed', 'reversed'])('keep and remember of one name, %s', (order) => {
  const board = defineSchema({
    project: text({ aliases: ['p'] }),
    q: text(),
    period: oneOf(['7d']),
    days: range(integer(), { names: ['from', 'to'] }),
  })
  function openWith(url, kept, item = 'project=old&q=a') {
    localStorage.setItem(ITEM, item)
    const extensions = [kept, remember(board, { path: '/list' })]
    return open(url, order === 'reversed' ? extensions.reverse() : extensions)
  }

  it.each([
    ['/other?project=new', '/list', '/list?project=new&q=a'],
    ['/other?p=new', '/list', '/list?p=new&q=a'],
    ['/other', '/list', '/list?project=old&q=a'],
    ['/other?project=new', '/list?project=theirs', '/list?project=theirs'],
    ['/other?project=new&q=b', '/list?q=b', '/list?q=b&project=new'],
    // As `href([], '/list')` gives it.
    ['/other?project=new', '/list?project=new', '/list?project=new&q=a'],
  ])('from %s, take the link %s to %s', async (from, link, expected) => {
    for (const kept of [keep('project', 'p'), keep(board, { keys: ['project'] })]) {
      expect(await openWith(from, kept).go('push', link)).toBe(expected)
    }
  })

  it.each([
    ['/list?project=old', '/list?project=old&q=a'],
    ['/list', '/list?project=old&q=a'],
    ['/list?project=new', '/list?project=new'],
  ])("with sticky, take the menu's link %s on that page to %s", async (link, expected) => {
    localStorage.setItem(ITEM, 'project=old&q=a')
    const extensions = [keep('project'), remember(board, { sticky: true })]
    const { go } = open('/list?project=old&q=a', order === 'reversed' ? extensions.reverse() : extensions)
    expect(await go('push', link)).toBe(expected)
  })

  it('leave out a kept name that the user has removed, pages ago or just now', async () => {
    for (const kept of [keep('project'), keep(board, { keys: ['project'] })]) {
      const early = openWith('/other?project=old', kept)
      await early.store.update(deleteAll('project'))
      await early.go('push', '/third')
      expect(await early.go('push', '/list')).toBe('/list?q=a')

      const late = openWith('/other?project=old', kept)
      void late.store.update(deleteAll('project'), { debounce: 300 })
      expect(await late.go('push', '/list')).toBe('/list?q=a')
    }
  })

  it('leave out a name that was carried to a page, and removed there', async () => {
    const { go, store } = openWith('/other?project=old', keep('project'))
    await go('push', '/third')
    await store.update(deleteAll('project'))
    expect(await go('push', '/list')).toBe('/list?q=a')
  })

  it('restore a name that was only left behind on a page which it is not carried to', async () => {
    const { go } = openWith('/other?project=new', keep(board, { keys: ['project'], path: '/list' }))
    expect([await go('push', '/third'), await go('push', '/list')]).toEqual(['/third', '/list?project=old&q=a'])
  })

  it('mix no kept group with remembered keys of it', async () => {
    const { go } = openWith('/other?period=7d', keep(board, { keys: ['period', 'days'] }), 'q=a&from=1&to=2')
    expect(await go('push', '/list')).toBe('/list?period=7d&q=a')
  })

  it('mix no two memories of the same keys', async () => {
    sessionStorage.setItem(ITEM, 'period=7d')
    const { go } = openWith('/other', remember(board, { storage: () => sessionStorage }), 'q=a')
    expect(await go('push', '/list')).toBe('/list?period=7d')
  })

  it('let no empty memory hide another of the same keys', async () => {
    const { go } = openWith('/other', remember(board, { storage: () => sessionStorage }), 'q=a')
    expect(await go('push', '/list')).toBe('/list?q=a')
  })
})

describe('what extensions add', () => {
  it("is settled on top of someone else's replace, and no longer once it is written", async () => {
    const { store, history } = open('/?lang=fr', [keep('lang')], [SLOW])
    const settled = () => `${store.getSnapshot().settled ?? store.get()}`
    history.push('/b')
    history.replace('?ref=1')
    expect([settled(), `${snapshotAsLinked(store).params}`]).toEqual(['ref=1&lang=fr', 'ref=1'])
    await wait(100)
    expect(`${snapshotAsLinked(store).params}`).toBe('ref=1')
    history.replace('?ref=2')
    expect(settled()).toBe('ref=2')
  })

  it("is settled, and the user's next update is not", async () => {
    const { store, history } = open('/?lang=fr', [keep('lang')], [SLOW])
    history.push('/b')
    await wait()
    void store.update(set('q', 'a'), { debounce: 300 })
    expect(`${store.getSnapshot().settled}`).toBe('lang=fr')
  })

  it("is no longer settled once it is refused, although the user's next update still waits", async () => {
    const { store, history } = open('/?lang=fr', [keep('lang')], [{ kind: 'refuse', delay: 10 }])
    history.push('/b')
    await wait()
    void store.update(set('q', 'a'), { debounce: 300 })
    await wait(10)
    expect([`${store.getSnapshot().settled}`, `${store.get()}`]).toEqual(['', 'q=a'])
  })

  it('stays the same settled object while it is being written', async () => {
    const { store, history } = open('/?lang=fr', [keep('lang')], [SLOW])
    history.push('/b?ref=1')
    void store.update(set('q', 'a'))
    const { settled } = store.getSnapshot()
    await wait(10)
    expect(`${settled}`).toBe('ref=1&lang=fr')
    expect(store.getSnapshot().settled).toBe(settled)
  })

  it('is not brought back by an update that changes nothing', async () => {
    const { store, history, go } = open('/?lang=fr', [keep('lang')])
    await go('push', '/b')
    void store.update([], { debounce: 300 })
    history.replace('?ref=1')
    expect(`${store.getSnapshot().settled ?? store.get()}`).toBe('ref=1')
  })

  it('reruns loaders if one of several extensions asks for that', async () => {
    const served = defineSchema({ team: text() }, { writes: { team: { shallow: false } } })
    const { go, writes } = open('/?lang=fr&team=1', [keep('lang'), keep(served)])
    await go('push', '/b')
    expect(writes).toMatchObject([{ query: 'lang=fr&team=1', shallow: false }])
  })

  it('reruns no loader for an extension that adds nothing', async () => {
    const served = defineSchema({ team: text() }, { writes: { team: { shallow: true } } })
    const { go, writes } = open('/?team=1', [keep('lang'), keep(served)], undefined, { shallow: false })
    await go('push', '/b')
    expect(writes).toMatchObject([{ shallow: true }])
  })
})

describe('a callback that throws', () => {
  const error = new Error('a bug in the app')
  const CASES = {
    "log's printer": (fail) => log(fail),
    "keep's path": (fail) => keep(defineSchema({ team: text() }), { path: () => fail() ?? true }),
    "remember's path": (fail) => remember(shop, { sticky: true, path: () => fail() ?? true }),
    "remember's name": (fail) => remember(shop, { sticky: true, name: (path) => fail() ?? path }),
  }

  /** Gives the number of calls. The call with the number `failing` throws. */
  async function run(extensionWith, failing) {
    let calls = 0
    const extension = extensionWith(() => {
      if (++calls === failing) throw error
    })
    const { store, history, go, onError } = open('/a?lang=fr&team=1', [extension, keep('lang')])
    const results = await statuses(store.update(shop.set({ q: 'a' })))
    const urls = [await go('push', '/b')]
    void store.update(shop.set({ q: 'b' }), { debounce: 300 })
    await go('push', '/c')
    await go('push', '/c?lang=de')
    results.push(...(await statuses(store.update(set('page', 2)))))

    expect([results, urls[0].replace('&team=1', ''), history.url]).toEqual([
      ['written', 'written'],
      '/b?lang=fr',
      '/c?lang=de&page=2',
    ])
    expect(onError.mock.calls).toEqual(failing ? [[error]] : [])
    return calls
  }

  it.each(Object.keys(CASES))('is reported, and the store and the other extensions go on: %s', async (name) => {
    const calls = await run(CASES[name])
    expect(calls).toBeGreaterThan(1)
    for (let failing = 1; failing <= calls; failing++) {
      localStorage.clear()
      await run(CASES[name], failing)
    }
  })
})

describe('a mistake in the set-up', () => {
  it.each([
    [
      () => keep(['lang']),
      "keep: expected names, as in keep('lang', 'team'), or one schema, as in keep(schema, { keys }), got Array",
    ],
    [() => keep('lang', shop), /^keep: expected names, .* got Object$/],
    [() => keep(undefined), /^keep: expected names, .* got Undefined$/],
    [() => keep(shop, { keys: ['qq'] }), /^keep: expected one of "q", .* got "qq"$/],
    [() => remember('q'), "remember: expected a schema, as in remember(shop, { keys: ['q'] }), got String"],
    [() => createStore(memoryHistory(), { extensions: [log] }), /^extensions: expected a list of .* got Function$/],
    [() => createStore(memoryHistory(), { extensions: log() }), /^extensions: expected a list of .* got Object$/],
  ])('throws, and says what to write: case %#', (make, message) => {
    expect(make).toThrow(message)
  })

  it.each([
    [{ path: 'list' }, 'Give one whole path'],
    [{ path: '/items/:id' }, 'Give one whole path'],
    [{ path: '/items/*' }, 'Give one whole path'],
    [{ storage: sessionStorage }, 'Write storage: () => sessionStorage'],
    [{ path: '/list', storage: () => sessionStorage }, undefined],
    [{ path: 'https://shop.example/list' }, undefined],
  ])('warns if it would make remember do nothing: case %#', (options, advice) => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    remember(shop, options)
    expect(warn.mock.calls).toEqual(advice ? [[expect.stringContaining(advice)]] : [])
  })
})
