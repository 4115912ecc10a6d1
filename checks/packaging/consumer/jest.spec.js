const { empty } = require('@querent/core')
const { defineSchema, instant } = require('@querent/core/schema')
const exercise = require('./exercise.cjs')

test('the packages work under Jest with no configuration', async () => {
  expect(await exercise(require)).toBe('/?page=2&t=a 1 2,2,2 2,2,2')
})

test("a Date from outside the test's realm is written", () => {
  const since = structuredClone(new Date('2026-01-01T00:00:00Z'))
  expect(since).not.toBeInstanceOf(Date)
  const schema = defineSchema({ since: instant() })
  expect(schema.read(empty.pipe(schema.set({ since }))).since.getTime()).toBe(since.getTime())
})
