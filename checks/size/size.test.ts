import { expect, it } from 'vitest'
import { APPS, bundle } from './bundles.ts'

it.each([
  ['value', 2425],
  ['untyped React hook', 8925],
  ['untyped Vue composable', 9650],
  ['React `useSearchParam`', 10600],
  ['Vue `useSearchParam`', 11125],
  ['typed React hook', 12675],
  ['typed Vue composable', 13375],
  ['typed React hook, React Router', 15150],
  ['typed React hook, TanStack Router', 14700],
  ['typed React hook, Next.js app router', 16125],
  ['typed React hook, Next.js pages router', 14425],
  ['typed Vue composable, Vue Router', 14850],
  ['typed React hook, `useSettledSearchParams`', 13075],
  ['typed React hook, `useSearchForm`', 14325],
  ['typed React hook, `useTableState`', 14900],
  ['typed React hook, `useSearchHref`', 13125],
  ['typed React hook, `keep`', 13175],
  ['typed React hook, `remember`', 13600],
  ['typed React hook, `log`', 13350],
  ['typed Vue composable, `useSettledSearchParams`', 13600],
  ['typed Vue composable, `useSearchForm`', 15475],
  ['typed Vue composable, `useTableState`', 15650],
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
