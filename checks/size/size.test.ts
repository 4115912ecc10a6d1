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

const EXTRAS = /fp-ts|\/routers\/|memory-history|router-warning|checks\.js|form(?!at)|settled|table/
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
