import { expect, it } from 'vitest'
import { APPS, bundle } from './bundles.ts'

it.each([
  ['value', 2150],
  ['untyped React hook', 5400],
  ['untyped Vue composable', 6125],
  ['typed React hook', 8575],
  ['typed Vue composable', 9275],
  ['typed React hook, React Router', 9875],
  ['typed React hook, TanStack Router', 9925],
  ['typed React hook, Next.js app router', 10425],
  ['typed React hook, Next.js pages router', 9950],
  ['typed Vue composable, Vue Router', 10725],
  ['typed React hook, `useSettledSearchParams`', 8850],
  ['typed React hook, `useSearchForm`', 10050],
  ['typed React hook, `useTableState`', 10625],
  ['typed Vue composable, `useSettledSearchParams`', 9500],
  ['typed Vue composable, `useSearchForm`', 11225],
  ['typed Vue composable, `useTableState`', 11375],
])('keeps the %s within %i bytes', async (app, limit) => {
  expect((await bundle(APPS[app])).bytes).toBeLessThanOrEqual(limit)
})

const EXTRAS = /fp-ts|\/routers\/|memory-history|warnings|checks\.js|form(?!at)|settled|table/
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
