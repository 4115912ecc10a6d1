// oxlint-disable vitest/expect-expect -- `expectWrites` holds the assertions
import { set } from '@querent/core'
import { describe, expect, test } from 'vitest'
import { useSearchParams, type UpdateParams } from '../../index.ts'
import { eventually, mount } from '../testing/mount.tsx'
import { reactRouter } from '../testing/react-router.ts'
import { SearchParamsProvider } from './index.ts'
import { openDataApp } from './testing/data-app.tsx'

describe.each([
  ['/a//b', '/'],
  ['/a//', '/'],
  ['//', '/'],
  ['//a/b', '/'],
  ['/app/view/https://example.com///a', '/app'],
  ['/app//', '/app'],
  ['/app//a', '/app'],
  ['/app/', '/app'],
  ['/app/', '/app/'],
  ['/app', '/app'],
])('at %s under %s', (path, basename) => {
  async function expectWrites(update: UpdateParams) {
    for (const history of ['push', 'replace'] as const) {
      expect(await update(set('by', history), { history })).toEqual({ status: 'written' })
      await eventually(() => location.href).toBe(`${location.origin}${path}?by=${history}`)
    }
  }

  test("a data router's writes keep the path", async () => {
    const app = await openDataApp({ url: path, basename })
    await expectWrites(app.update)
  })

  test("a declarative router's writes keep the path", async () => {
    const updates: UpdateParams[] = []
    const Page = () => void updates.push(useSearchParams()[1])
    history.replaceState(null, '', location.origin + path)
    mount(
      <reactRouter.BrowserRouter basename={basename}>
        <SearchParamsProvider>
          <Page />
        </SearchParamsProvider>
      </reactRouter.BrowserRouter>,
    )
    await eventually(() => updates).not.toHaveLength(0)
    await expectWrites(updates[0]!)
  })
})
