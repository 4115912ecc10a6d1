import { expect, it } from 'vitest'

// Examples that are tests themselves, as on the testing page, are picked up by their own `.test` names.
const examples = import.meta.glob('./out/**/*.run.{ts,tsx}')

it.each(Object.keys(examples))('%s gives the results that it states', async (file) => {
  expect.hasAssertions()
  await examples[file]()
})
