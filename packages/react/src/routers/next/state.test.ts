import type { Address } from '@querent/core/store'
import { describe, expect, it } from 'vitest'
import { isConfusable, visitOf } from './confusion.ts'
import {
  actionAnswered,
  actionSent,
  addressOf,
  carried,
  INITIAL,
  isOverdue,
  isOvertaken,
  isSuspended,
  loadBegun,
  markerCommitted,
  othersBegun,
  pageComing,
  pageShown,
  rested,
  serveBegun,
  traversed,
  unloadAsked,
  visited,
  writeWithheld,
  type State,
} from './state.ts'

const shown = { path: '/list', query: 'q=a' }
const bar = { path: '/app/list', query: 'q=a', entry: 'first' }
const link = { href: '/list?c=red', entry: 'first' }
const onList: State = { ...markerCommitted(pageShown(INITIAL, shown, bar), 0, 'route'), visible: true }

const withheld = (state: State, from: string, to: string, since = 0, baseline?: string) =>
  writeWithheld(state, { from, to, unserved: false, since }, baseline)
const commitAll = (state: State, route = 'route') => markerCommitted(state, state.begun, route)
const pathOf = (state: State, address: Partial<Address>) => addressOf(state, shown, { ...bar, ...address }, false).path

describe('the page', () => {
  it("is Next's before the first commit, wherever the address bar still is", () => {
    const before = addressOf(INITIAL, shown, { path: '/app/other', query: 'q=z', entry: 'older' }, false)
    expect(before).toMatchObject(shown)
    expect(addressOf(onList, shown, bar, false)).toMatchObject({ ...shown, entry: before.entry })
    expect(addressOf(onList, shown, { ...bar, entry: 'older' }, false).entry).not.toBe(before.entry)
  })

  it("has the address bar's spelling from the first render", () => {
    expect(addressOf(INITIAL, { path: '/list', query: 'q=a+b' }, { ...bar, query: 'q=a%20b' }, false).query).toBe(
      'q=a%20b',
    )
  })

  it('is left once Back has led to another path', () => {
    expect(pathOf(onList, { traversed: true })).toBe('/list')
    expect(pathOf(onList, { path: '/app/other', traversed: true })).toBe('')
  })

  it('stays when other code changes the path, unless the provider is hidden', () => {
    expect(pathOf(onList, { path: '/app/other' })).toBe('/list')
    expect(pathOf({ ...onList, visible: false }, { path: '/app/other' })).toBe('')
  })

  it('is left as soon as React is about to commit another', () => {
    const next = { path: '/other', query: '' }
    const coming = pageComing(onList, next)
    expect(pathOf(coming, { path: '/app/other' })).toBe('')
    expect(pageShown(coming, next, { ...bar, path: '/app/other' }).page?.wholePath).toBe('/app/other')
  })

  it('keeps its place in the address bar when it renders again after Back', () => {
    const again = pageShown(pageComing(onList, shown), shown, { ...bar, path: '/app/other' })
    expect(pathOf(again, { path: '/app/other', traversed: true })).toBe('')
  })

  it("is rendering after the store's own Back, until Next shows another query", () => {
    const left = { ...onList, leftByBack: 'q=a' }
    expect(addressOf(pageComing(left, shown), shown, bar, false).rendering).toBe(true)
    expect(addressOf(pageComing(left, { ...shown, query: '' }), shown, bar, false).rendering).toBe(false)
  })
})

describe('a load', () => {
  it('lasts until the last marker is committed', () => {
    const state = othersBegun(loadBegun(onList, { own: '/list?q=b' }), 'q=b')
    expect(isSuspended(markerCommitted(state, state.begun - 1, 'route'))).toBe(true)
    expect(isSuspended(commitAll(state))).toBe(false)
  })

  it('keeps the store pending if it is ours, and makes it wait if it is a link', () => {
    const read = (state: State) => addressOf(state, shown, bar, false)
    expect(read(loadBegun(onList, { own: '/list?q=b' }))).toMatchObject({ loading: true })
    expect(read(othersBegun(onList, 'q=a', link))).toMatchObject({ loading: false, phase: 'busy', unsure: true })
    expect(read(othersBegun(onList, 'q=a')).phase).toBeUndefined()
  })

  it('of ours keeps the store pending only until its own marker, if actions go on', () => {
    const own = loadBegun(onList, { own: '/list?q=b' })
    const polling = markerCommitted(othersBegun(actionSent(own, 'poll'), 'q=b'), own.begun, 'route')
    expect(isSuspended(polling)).toBe(true)
    expect(addressOf(polling, shown, bar, false).loading).toBe(false)
  })

  it('of ours ends on Back', () => {
    expect(traversed(loadBegun(onList, { own: '/list?q=b' }), false).loading?.own).toBeUndefined()
  })

  it('ends when Next leaves it to the browser, until the next one begins', () => {
    const state = unloadAsked(withheld(othersBegun(onList, 'q=a', link), 'q=a', 'q=b'))
    expect(state).toMatchObject({ loading: undefined, untold: undefined, unloading: true, unloadedFor: link.href })
    expect(othersBegun(state, 'q=b').unloading).toBe(false)
  })
})

describe('a commit', () => {
  const written = { ...onList, writes: 1 }

  it('is overtaken by a write that came after its marker', () => {
    expect(isOvertaken(written, onList)).toBe(true)
    expect(isOvertaken(written, written)).toBe(false)
  })

  it('is left alone if it may be that of a link', () => {
    expect(isOvertaken(othersBegun(written, 'q=a', link), onList)).toBe(false)
  })
})

describe('a server action', () => {
  const sent = commitAll(othersBegun(actionSent(onList, 'save'), 'q=a'))

  it('outlasts its own marker, and ends with the one after its answer', () => {
    expect(isSuspended(sent)).toBe(true)
    expect(isSuspended(actionAnswered(sent, 'save'))).toBe(true)
    expect(isSuspended(commitAll(actionAnswered(sent, 'save')))).toBe(false)
  })

  it('ends when Next commits a route, and a late answer then begins nothing', () => {
    const redirected = rested(commitAll(sent, 'another route'))
    expect(isSuspended(commitAll(sent, 'another route'))).toBe(false)
    expect(actionAnswered(redirected, 'save')).toBe(redirected)
  })

  it('makes a write overdue a second after the first that it holds back, which a link never does', () => {
    const state = withheld(withheld(sent, 'q=a', 'q=b', 5000), 'q=b', 'q=c', 5900)
    expect([6000, 6001].map((now) => isOverdue(state, now))).toEqual([false, true])
    expect(isOverdue(othersBegun(state, 'q=c', link), 9000)).toBe(false)
    expect(isOverdue(sent, 9000)).toBe(false)
  })
})

describe('writes that Next has not been told of', () => {
  const early = withheld(othersBegun(onList, 'q=a'), 'q=a', 'q=b')
  const { untold } = withheld(othersBegun(early, 'q=b', link), 'q=b', 'q=b&page=2')

  it('go on top of a replace', () => {
    expect(carried(untold!, link, bar, { ...bar, query: 'c=red' })).toEqual(['c=red&q=b&page=2', false])
  })

  it('go on top of a push only if they were made while it loaded', () => {
    expect(carried(untold!, link, bar, { ...bar, query: 'c=red', entry: 'second' })).toEqual(['c=red&page=2', false])
  })

  it('go through the server if a refresh has put the old query back', () => {
    expect(carried(untold!, undefined, bar, bar)).toEqual(['q=b&page=2', true])
  })

  it('stay behind on another page, and on Back', () => {
    expect(pageComing(early, shown).untold).toBe(early.untold)
    expect(pageComing(early, { path: '/other', query: '' }).untold).toBeUndefined()
    expect(traversed(early, false).untold).toBeUndefined()
  })
})

describe("Next's cache", () => {
  it('is in doubt from Back to an unserved entry until a refresh of ours has arrived', () => {
    const refreshing = loadBegun(rested(traversed(onList, true)), { own: '/list?q=b', refreshing: true })
    expect(refreshing.needsRefresh).toBe(true)
    expect(rested(traversed(refreshing, false)).needsRefresh).toBe(true)
    expect(rested(othersBegun(refreshing, 'q=b', link)).needsRefresh).toBe(true)
    expect(rested(serveBegun(refreshing, '/list?q=c', true)).needsRefresh).toBe(true)
    expect(rested(refreshing).needsRefresh).toBe(false)
  })

  it.each([
    ['c=red&c=blue', 'c=blue', true],
    ['c=blue', 'c=red&c=blue', true],
    ['c=red&c=blue', 'c=red', false],
    ['c=red', 'c=red&c=blue', false],
    ['q=a%20b', 'q=a+b', false],
  ])('may take %s for %s: %s', (first, second, expected) => {
    const { visits } = visited(onList, visitOf('/list', first, true))
    expect(isConfusable(visits, visitOf('/list', second))).toBe(expected)
    expect(isConfusable(visits, visitOf('/other', second))).toBe(false)
  })

  it('needs no mending where all writes are shallow', () => {
    const { visits } = visited(onList, visitOf('/list', 'c=red&c=blue'), visitOf('/list', 'c=blue'))
    expect(isConfusable(visits, visitOf('/list', 'c=red&c=blue'))).toBe(false)
  })

  it('is judged by a bounded number of visits', () => {
    const many = Array.from({ length: 4000 }, (_, page) => visitOf('/list', `page=${page}`))
    expect(visited(onList, ...many).visits).toEqual(many.slice(-400))
  })
})
