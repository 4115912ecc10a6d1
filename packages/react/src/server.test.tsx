// @vitest-environment node
import { PassThrough } from 'node:stream'
import { text as readStream } from 'node:stream/consumers'
import { set } from '@querent/core'
import { defaultStore } from '@querent/core/binding'
import { createStore, memoryHistory } from '@querent/core/store'
import { lazy, Suspense } from 'react'
import { renderToPipeableStream, renderToString } from 'react-dom/server'
import { expect, it } from 'vitest'
import { SearchParamsProvider, useSearchParams } from './index.ts'

function User() {
  const [params, , { ready }] = useSearchParams()
  return <p>{`${params.get('u')} ${ready}`}</p>
}

it('renders concurrent requests, each from its own store', async () => {
  const gate = Promise.withResolvers()
  const Late = lazy(() => gate.promise)
  const pages = ['a', 'b'].map((user) => {
    const stream = renderToPipeableStream(
      <SearchParamsProvider store={createStore(memoryHistory(`/?u=${user}`))}>
        <User />
        <Suspense>
          <Late />
        </Suspense>
      </SearchParamsProvider>,
    )
    return readStream(stream.pipe(new PassThrough()))
  })
  setImmediate(() => gate.resolve({ default: User }))
  expect((await Promise.all(pages)).map((html) => html.match(/(?<=<p>)[^<]*/g))).toEqual([
    ['a true', 'a true'],
    ['b true', 'b true'],
  ])
})

it('renders an empty query that is not ready when there is no provider, and keeps no state', async () => {
  expect(await defaultStore().update(set('u', 'leak'))).toEqual({ status: 'cancelled' })
  expect(renderToString(<User />)).toBe('<p>null false</p>')
})
