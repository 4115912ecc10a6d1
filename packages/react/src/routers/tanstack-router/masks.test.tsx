// oxlint-disable vitest/expect-expect -- `eventually` is an assertion
import { deleteAll, set, setAll } from '@querent/core'
import { useRouter, type AnyRouter } from '@tanstack/react-router'
import { version } from '@tanstack/react-router/package.json'
import { describe, expect, test } from 'vitest'
import { codec, open, tanstackRouter } from '../testing/apps.tsx'
import { eventually } from '../testing/mount.tsx'

const WRITTEN = { status: 'written' }
const hideUser = { from: '/a', to: '/a', search: ({ user: _user, ...rest }: Record<string, unknown>) => rest }

async function openWith(options: object, url: string) {
  const routers: AnyRouter[] = []
  const A = () => void routers.push(useRouter())
  const app = await open(tanstackRouter(options), { url, A })
  const router = routers[0]!
  return {
    ...app,
    navigate: router.navigate,
    unmasksOnReload: () => router.history.location.state.__tempKey !== undefined,
    search: () => router.state.location.search,
    expectShown: (page: string, address: string) =>
      eventually(() => [app.shown(), app.router.url()]).toEqual([page, address]),
  }
}

describe.each([
  ['without the codec', {}, ''],
  ['with the codec', codec, ''],
  ['under a base path', { basepath: '/app' }, '/app'],
])('%s', (_, options, base) => {
  test("a route's mask is applied to each new query", async () => {
    const app = await openWith({ ...options, routeMasks: [hideUser] }, `${base}/a`)
    expect(await app.update(set('user', 'u1'))).toEqual(WRITTEN)
    await app.expectShown('/a?user=u1', `${base}/a`)
    expect(await app.update([set('n', '2.0'), setAll('t', ['a', 'b'])])).toEqual(WRITTEN)
    await app.expectShown('/a?user=u1&n=2.0&t=a&t=b', `${base}/a?n=2.0&t=a&t=b`)
    await eventually(app.search).toMatchObject({ user: 'u1', t: ['a', 'b'] })
    expect(app.unmasksOnReload()).toBe(false)
  })

  test("a route's mask is applied again after a link, with its unmaskOnReload", async () => {
    const app = await openWith({ ...options, routeMasks: [{ ...hideUser, unmaskOnReload: true }] }, `${base}/a`)
    await app.navigate({ to: '/a', search: { user: 'u1' } })
    expect(await app.update(set('n', 2))).toEqual(WRITTEN)
    await app.expectShown('/a?user=u1&n=2', `${base}/a?n=2`)
    expect(app.unmasksOnReload()).toBe(true)
  })

  test("a route's mask may have another path, and add to the query", async () => {
    const mask = { from: '/a', to: '/b', search: (search: object) => ({ ...search, via: 'a' }) }
    const app = await openWith({ ...options, routeMasks: [mask] }, `${base}/a`)
    for (const n of [2, 3]) {
      expect(await app.update(set('n', n))).toEqual(WRITTEN)
      await app.expectShown(`/a?n=${n}`, `${base}/b?n=${n}&via=a`)
    }
  })

  test.each([true, false])("a link's mask wins, and keeps unmaskOnReload: %s", async (unmaskOnReload) => {
    const app = await openWith({ ...options, routeMasks: [hideUser] }, `${base}/a`)
    await app.navigate({ to: '/a', search: { photo: 'x' }, mask: { to: '/b', unmaskOnReload } })
    expect(await app.update(set('n', 2))).toEqual(WRITTEN)
    await app.expectShown('/a?photo=x&n=2', `${base}/b`)
    expect(app.unmasksOnReload()).toBe(unmaskOnReload)
  })

  test("the manual's navigation drops a link's mask", async () => {
    const app = await openWith(options, `${base}/a`)
    await app.navigate({ to: '/a', search: { photo: 'x', sort: 'new' }, mask: { to: '/b' } })
    await app.update(set('zoom', 'in'))
    await app.expectShown('/a?photo=x&sort=new&zoom=in', `${base}/b`)
    await app.navigate({
      to: '.',
      search: ({ photo: _photo, ...rest }: Record<string, unknown>) => rest,
      resetScroll: false,
    })
    await app.expectShown('/a?sort=new&zoom=in', `${base}/a?sort=new&zoom=in`)
    await app.update(deleteAll('zoom'))
    await app.expectShown('/a?sort=new', `${base}/a?sort=new`)
  })

  test.each(['/a/', '/a//'])('a write keeps the path that the router made of %s', async (path) => {
    const app = await openWith({ ...options, trailingSlash: 'preserve' }, base + path)
    const before = app.router.url()
    expect(await app.update(set('n', 2))).toEqual(WRITTEN)
    expect(app.router.url()).toBe(`${before}?n=2`)
  })
})

describe.skipIf(version.startsWith('1.120.'))('a rewrite', () => {
  const rewrite = {
    input: ({ url }: { url: URL }) => Object.assign(url, { hostname: 'inside.test' }),
    output: ({ url }: { url: URL }) => Object.assign(url, { hostname: location.hostname }),
  }

  test.each([
    ['no mask', [], '/a?user=u1&n=2'],
    ['a mask', [hideUser], '/a?n=2'],
  ])('to another host lets a write through, with %s', async (_, routeMasks, address) => {
    const app = await openWith({ rewrite, routeMasks }, '/a')
    expect(await app.update(set('user', 'u1'))).toEqual(WRITTEN)
    expect(await app.update(set('n', 2))).toEqual(WRITTEN)
    await app.expectShown('/a?user=u1&n=2', address)
  })
})
