import { parse, set } from '@querent/core'
import * as B from '@querent/core/binding'
import { integer } from '@querent/core/schema'
import { createStore, memoryHistory } from '@querent/core/store'
import assert from 'node:assert/strict'
import { handBuiltStore } from '../8d29145/parts/hand-built.ts'

const parts: B.UrlParts = B.splitUrl('/shop?q=a#top')
assert.deepEqual(parts, { path: '/shop', query: 'q=a', fragment: '#top' })
assert.equal(B.withQuery('/shop?q=a#top', 'q=b'), '/shop?q=b#top')

const page: B.Param<number> = B.createParam('page', integer({ default: 1 }))
assert.equal(page.read(parse('page=2').pipe(page.set((n) => n + 1))), 3)

for (const store of [createStore(memoryHistory('/shop?p=2')), handBuiltStore('p=2')]) {
  const href: B.Href = B.createHref(store, { params: store.get(), path: '/shop', ready: true })
  assert.equal(href(set('q', 'a')), '/shop?p=2&q=a')
  assert.equal(href(set('q', 'a'), '/other?x=1#top'), '/other?x=1&q=a#top')
  assert.equal(B.snapshotAt(store, { path: '/other', query: 'p=5' }).params.get('p'), '5')
  assert.equal(B.snapshotAsLinked(store).params.get('p'), '2')
}
