// @vitest-environment jsdom
import * as fc from 'fast-check'
import { describe, expect, it, vi } from 'vitest'
import { createHref } from '../binding/index.ts'
import { fromUrl } from '../params/index.ts'
import { defineSchema, integer, pickSchema, prefixSchema } from '../schema/index.ts'
import { cases, spreadCases } from '../schema/testing/cases.ts'
import { keep, remember } from './index.ts'
import { open, useFreshBrowser } from './testing/open.ts'

useFreshBrowser()

describe.each([
  ['keep', keep],
  ['remember', (schema) => remember(schema, { path: '/list' })],
])('%s does the same for a prefixed pick as for a plain schema', (_, extension) => {
  /** The pairs after a write, after a return to the bare path, and in a link that clears the schema. */
  async function journey(schema, x, prefix = '') {
    localStorage.clear()
    const { store, history, go } = open('/list', [extension(schema)])
    void store.update(schema.set({ x }))
    await vi.runAllTimersAsync()
    const written = history.url
    await go('push', '/home')
    const urls = [
      written,
      await go('push', '/list'),
      createHref(store, store.getSnapshot(), schema)({ x: null }, '/list'),
    ]
    return urls.map((url) => [...fromUrl(url)].map(([name, text]) => [prefix + name, text]))
  }

  it.each([...cases, ...spreadCases])('with %s', async (_, x, values) => {
    const plain = defineSchema({ x })
    const composed = pickSchema(prefixSchema(defineSchema({ x, left: integer() }), 'a.'), ['x'])
    await fc.assert(
      fc.asyncProperty(values, async (value) => {
        expect(await journey(composed, value)).toEqual(await journey(plain, value, 'a.'))
      }),
      { numRuns: 4 },
    )
  })
})
