import { expect, it } from 'vitest'
import { APPS, bundle } from './bundles.ts'

it.each([
  ['value', 2425],
  ['untyped React hook', 9075],
  ['untyped Vue composable', 9950],
  ['React `useSearchParam`', 10775],
  ['Vue `useSearchParam`', 11450],
  ['typed React hook', 13025],
  ['typed Vue composable', 13900],
  ['typed React hook, React Router', 15600],
  ['typed React hook, TanStack Router', 15150],
  ['typed React hook, Next.js app router', 17225],
  ['typed React hook, Next.js pages router', 14950],
  ['typed Vue composable, Vue Router', 15350],
  ['typed React hook, `useSettledSearchParams`', 13475],
  ['typed React hook, `useSearchForm`', 14725],
  ['typed React hook, `useTableState`', 15275],
  ['typed React hook, `useSearchHref`', 13525],
  ['typed React hook, `keep`', 14800],
  ['typed React hook, `remember`', 15575],
  ['typed React hook, `log`', 13800],
  ['typed Vue composable, `useSettledSearchParams`', 14100],
  ['typed Vue composable, `useSearchForm`', 16025],
  ['typed Vue composable, `useTableState`', 16225],
])('keeps the %s within %i bytes', async (app, limit) => {
  expect((await bundle(APPS[app])).bytes).toBeLessThanOrEqual(limit)
})

const EXTRAS = /fp-ts|\/routers\/|memory-history|warnings|checks\.js|form(?!at)|settled|table|extensions|href/
const OTHER_FIELDS = /fields\/(date|instant|json|range|sorting|custom|record|indexed-list|nullable|pattern|spread)\.js/

it.each([
  ['value', /params\/(parse|edit|set)\.js/, /\/(store|schema|fp)\/|params\/(format|from|merge|reshape|url)\.js/],
  ['untyped React hook', /store\/store\.js/, /\/schema\//],
  ['untyped Vue composable', /store\/store\.js/, /\/schema\//],
  ['typed React hook', /fields\/integer\.js/, OTHER_FIELDS],
  ['typed Vue composable', /fields\/integer\.js/, OTHER_FIELDS],
])('leaves out of the %s what it does not use', async (app, used, unused) => {
  const { modules } = await bundle(APPS[app])
  expect(modules).toContainEqual(expect.stringMatching(used))
  expect(modules.filter((path) => unused.test(path) || EXTRAS.test(path))).toEqual([])
})
