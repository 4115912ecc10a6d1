import { expect, it } from 'vitest'
import { APPS, bundle } from './bundles.ts'

it.each([
  ['value', 2000],
  ['untyped React hook', 4950],
  ['untyped Vue composable', 5450],
  ['typed React hook', 8400],
  ['typed Vue composable', 8900],
])('keeps the %s within %i bytes', async (app, limit) => {
  expect((await bundle(APPS[app])).bytes).toBeLessThanOrEqual(limit)
})

it.each([
  ['value', /params\/(parse|edit|set)\.js/, /fp-ts|\/(store|schema|fp)\/|params\/(format|from|merge|reshape|url)\.js/],
  ['untyped React hook', /store\/store\.js/, /fp-ts|\/(schema|routers)\/|memory-history|router-warning/],
  ['untyped Vue composable', /store\/store\.js/, /fp-ts|\/(schema|routers)\/|memory-history|router-warning/],
  ['typed React hook', /fields\/integer\.js/, /fp-ts|\/routers\/|fields\/(date|instant|json|range|sorting|custom)\.js/],
  [
    'typed Vue composable',
    /fields\/integer\.js/,
    /fp-ts|\/routers\/|fields\/(date|instant|json|range|sorting|custom)\.js/,
  ],
])('leaves out of the %s what it does not use', async (app, used, unused) => {
  const { modules } = await bundle(APPS[app])
  expect(modules).toContainEqual(expect.stringMatching(used))
  expect(modules.filter((path) => unused.test(path))).toEqual([])
})
