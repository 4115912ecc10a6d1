import { expect, it } from 'vitest'
import { APPS, bundle } from './bundles.ts'

it.each([
  ['value', 2425],
  ['untyped React hook', 8850],
  ['untyped Vue composable', 9575],
  ['React `useSearchParam`', 10525],
  ['Vue `useSearchParam`', 11050],
  ['typed React hook', 12600],
  ['typed Vue composable', 13300],
  ['typed React hook, React Router', 15075],
  ['typed React hook, TanStack Router', 14650],
  ['typed React hook, Next.js app router', 15900],
  ['typed React hook, Next.js pages router', 14400],
  ['typed Vue composable, Vue Router', 14825],
  ['typed React hook, `useSettledSearchParams`', 13000],
  ['typed React hook, `useSearchForm`', 14275],
  ['typed React hook, `useTableState`', 14825],
  ['typed React hook, `useSearchHref`', 13050],
  ['typed React hook, `keep`', 13100],
  ['typed React hook, `remember`', 13525],
  ['typed React hook, `log`', 13275],
  ['typed Vue composable, `useSettledSearchParams`', 13525],
  ['typed Vue composable, `useSearchForm`', 15400],
  ['typed Vue composable, `useTableState`', 15575],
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
