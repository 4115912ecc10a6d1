import { set } from '@querent/core'
import { integer } from '@querent/core/schema'
import { createStore, memoryHistory } from '@querent/core/store'
import { useEffect } from 'react'
import { expect, it } from 'vitest'
import { SearchParamsProvider, useSearchParam, useSearchParams } from './index.ts'
import { hydrate } from './testing/set-up.tsx'

it("starts from the server's value, even if the store has moved on", async () => {
  const store = createStore(memoryHistory('/p?page=2'))
  await store.update(set('page', 3))
  const Page = () => <p>{useSearchParam('page', integer())[0]}</p>
  const app = (
    <SearchParamsProvider store={store}>
      <Page />
    </SearchParamsProvider>
  )
  expect(await hydrate('<p>2</p>', app)).toBe('<p>3</p>')
})

it('starts a static page from no query, and a write during mount keeps the real one', async () => {
  history.replaceState(null, '', '/p?ref=x')
  function Page() {
    const [params, update, { ready }] = useSearchParams()
    useEffect(() => void update(set('seen', 1)), [update])
    return <p>{`${params.get('ref')} ${ready}`}</p>
  }
  expect(await hydrate('<p>null false</p>', <Page />)).toBe('<p>x true</p>')
  expect(location.search).toBe('?ref=x&seen=1')
})
