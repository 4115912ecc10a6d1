import express5 from 'express'
import express4 from 'express-4'
import * as fc from 'fast-check'
import { once } from 'node:events'
import querystring from 'node:querystring'
import qs from 'qs'
import { afterAll, describe, expect, it } from 'vitest'
import { documented } from './documented.ts'
import { forAll, keys, linksTo, listsOf, texts, words } from './states.ts'

const { simple, extended } = await documented('express.ts')

/** Serves the app on loopback. The result asks what Express, and the schema on the server, made of a query. */
async function serve(app, schema) {
  app.get('/', (request, response) => response.json({ query: request.query, state: schema.read(request.originalUrl) }))
  const server = app.listen(0, '127.0.0.1')
  await once(server, 'listening')
  afterAll(() => server.close())
  return async (link) => (await fetch(`http://127.0.0.1:${server.address().port}/?${link}`)).json()
}

// Node refuses a request whose head is over 16 KB.
const tags = listsOf(words.map((word) => [...word.trim()].slice(0, 4).join('')))
const manyTags = Array(1001).fill('a')

describe('Express 5', async () => {
  const ask = await serve(express5(), simple)
  const states = fc.record({ q: texts, tag: tags })

  it('reads what Querent wrote', () =>
    forAll(states, async (state) => {
      for (const link of linksTo(simple, state)) {
        const answer = await ask(link)
        expect({ ...answer.query, tag: [answer.query.tag ?? []].flat() }).toEqual(state)
        expect(answer.state).toEqual(state)
      }
    }))

  it('Querent reads what its `querystring` wrote', () =>
    forAll(states, async (state) => {
      expect(simple.read(querystring.stringify(state))).toEqual(state)
    }))

  it('drops the pairs past 1,000, which a schema on the server reads', async () => {
    const { query, state } = await ask(linksTo(simple, { tag: manyTags })[0])
    expect([query.tag.length, state.tag.length]).toEqual([1000, 1001])
  })
})

describe.each([
  ['Express 4', express4()],
  ['Express 5 with the extended parser', express5().set('query parser', 'extended'), 20],
  ['Express 5 with a higher limit', express5().set('query parser', (query) => qs.parse(query, { arrayLimit: 1000 }))],
])('%s', async (_, app, longest = 1000) => {
  const ask = await serve(app, extended)
  const filter = fc.dictionary(
    keys.filter((key) => !/^\d+$/.test(key)),
    texts,
    { maxKeys: 4 },
  )
  const states = fc.record({ q: texts, tag: tags.map((items) => items.slice(0, longest)), filter })

  it('reads what Querent wrote', () =>
    forAll(states, async (state) => {
      for (const link of linksTo(extended, state)) {
        const answer = await ask(link)
        expect({ tag: [], filter: {}, ...answer.query }).toEqual(state)
        expect(answer.state).toEqual(state)
      }
    }))

  it('Querent reads what its qs wrote', () =>
    forAll(states, async (state) => {
      expect(extended.read(qs.stringify(state, { arrayFormat: 'brackets' }))).toEqual(state)
    }))

  it.each([
    ['digits are an index', '5', ['a']],
    ['`__proto__` is dropped', '__proto__', {}],
    ['a bracket is nesting', 'b][c', { b: { c: 'a' } }],
  ])('in a key, %s', async (_, key, read) => {
    const { filter = {} } = (await ask(linksTo(extended, { filter: { [key]: 'a' } })[0])).query
    expect(filter).toEqual(read)
  })

  it(`reads an array of ${longest} items at most, and drops the pairs past 1,000`, async () => {
    const read = async (length) => (await ask(linksTo(extended, { tag: manyTags.slice(0, length) })[0])).query.tag
    expect(await read(longest)).toEqual(manyTags.slice(0, longest))
    expect(Array.isArray(await read(21))).toBe(longest > 20)
    expect(Object.values(await read(1001))).toHaveLength(1000)
  })
})
