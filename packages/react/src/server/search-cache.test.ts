// Requests are tested in a real Next.js app, in e2e/suite/next-app.spec.ts.
import { defineSchema, integer } from '@querent/core/schema'
import * as React from 'react'
import { describe, expect, it } from 'vitest'
import { createSearchCache } from './index.ts'

const shop = defineSchema({ page: integer({ default: 1 }) })

describe.runIf('cache' in React)('outside a server component', () => {
  it('loads whatever a schema reads, or a promise of it', async () => {
    const { load } = createSearchCache(shop)
    const inputs = ['page=2', { page: '2' }, new Request('https://example.com/?page=2'), Promise.resolve({ page: '2' })]
    for (const input of inputs) expect(await load(input)).toEqual({ page: 2 })
  })

  it('keeps nothing that another request could get', async () => {
    const { load, get } = createSearchCache(shop)
    await load('page=2')
    expect(get).toThrow('`get` was called outside the render of a server component')
  })
})

it.skipIf('cache' in React)('names the version of a React that has no server components', () => {
  expect(() => createSearchCache(shop)).toThrow('expected a React with server components, got 18.')
})
