import { set, type SearchParams } from '@querent/core'
import { defineSchema, integer, type Issue, type Schema } from '@querent/core/schema'
import { createStore, memoryHistory, type Store, type WriteResult } from '@querent/core/store'
import * as Q from '@querent/react'
import * as next from '@querent/react/next'
import * as nextPages from '@querent/react/next-pages'
import * as reactRouter from '@querent/react/react-router'
import * as tanstack from '@querent/react/tanstack-router'
import * as T from '@tanstack/react-router'
import assert from 'node:assert/strict'
import { isValidElement, type ReactElement } from 'react'
import { renderToString } from 'react-dom/server'
import { createMemoryRouter, RouterProvider } from 'react-router'
import { handBuiltSchema, handBuiltStore } from './parts/hand-built.ts'
import { textAroundClick } from './parts/render.ts'

type Paging = { readonly page: number }
const field = integer({ name: 'p', default: 1 })
const paging: Schema<Paging> = defineSchema({ page: field })
let written: Promise<WriteResult>

function Typed({ schema = paging }: { schema?: Schema<Paging> }): ReactElement {
  const [state, update, status]: [Paging, Q.UpdateParams<Paging>, Q.Status] = Q.useSearchParams(schema, {
    scroll: false,
  })
  const { issues, ready }: { issues: readonly Issue[]; pending: boolean; ready: boolean } = status
  const turn = () => (written = update({ page: state.page + 1 }, { history: 'push' }))
  return <button onClick={turn}>{ready && issues.length === 0 && state.page}</button>
}

function Untyped(): ReactElement {
  const [params, update]: [SearchParams, Q.UpdateParams, Q.Status] = Q.useSearchParams({ history: 'push' })
  return <button onClick={() => (written = update([set('p', 3)]))}>{params.get('p')}</button>
}

function Single(): ReactElement {
  const [page, setPage]: [number, Q.SetParam<number>] = Q.useSearchParam('p', field, { debounce: 1 })
  return <button onClick={() => (written = setPage((old) => old + 1))}>{page}</button>
}

async function turnsThePage(page: ReactElement, query: () => unknown): Promise<void> {
  assert.deepEqual(await textAroundClick(page, () => written), ['2', '3'])
  assert.equal((await written).status, 'written')
  assert.match(String(query()), /^\??p=3$/)
}

const spread: Schema<Paging> = { ...paging, issues: () => [] }
const pages = [Typed, Untyped, Single, () => <Typed schema={handBuiltSchema} />, () => <Typed schema={spread} />]
const stores: (() => Store)[] = [
  () => createStore(memoryHistory('/?p=2')),
  () => ({ ...createStore(memoryHistory('/?p=2')) }),
  () => handBuiltStore('p=2'),
]
for (const Page of pages) {
  for (const makeStore of stores) {
    const props: Q.SearchParamsProviderProps = { store: makeStore(), children: <Page /> }
    assert.equal(renderToString(<Q.SearchParamsProvider {...props} />), '<button>2</button>')
    await turnsThePage(<Q.SearchParamsProvider {...props} />, props.store.get)
  }
}

history.replaceState(null, '', '/?p=2')
await turnsThePage(<Typed />, () => location.search)

const options = {
  history: 'push',
  readable: true,
  maxLength: 99,
  onError: assert.ifError,
  children: <Typed />,
} as const

const element = <reactRouter.SearchParamsProvider {...options} />
const dataRouter = createMemoryRouter([{ path: '/', element }], { initialEntries: ['/?p=2'] })
await turnsThePage(<RouterProvider router={dataRouter} />, () => dataRouter.state.location.search)

const tanstackRouter = T.createRouter({
  routeTree: T.createRootRoute({ component: () => <tanstack.SearchParamsProvider {...options} /> }),
  history: T.createMemoryHistory({ initialEntries: ['/?p=2'] }),
  isServer: false,
  parseSearch: tanstack.parseSearch,
  stringifySearch: tanstack.stringifySearch,
})
await tanstackRouter.load()
await turnsThePage(<T.RouterProvider router={tanstackRouter} />, () => tanstackRouter.state.location.searchStr)

// These two render only inside Next.js, which the browser suite builds.
assert.ok(isValidElement(<next.SearchParamsProvider {...options} />))
assert.ok(isValidElement(<nextPages.SearchParamsProvider {...options} />))
