import { expect, it } from 'vitest'
import { empty } from '../params/index.ts'
import { text } from '../schema/index.ts'
import { createForm, hookArguments } from './index.ts'

it.each([
  [() => createForm().read(empty, { q: text() }), /^useSearchForm: expected a schema.* defineSchema\(fields\)/],
  [() => hookArguments({ q: text() }), /^useSearchParams: .* got fields\. Wrap them in defineSchema/],
  [() => hookArguments('q'), /^useSearchParams: .* got a name\. .* useSearchParam\(name, field\)/],
])('says what to do when a hook is given no schema (%#)', (mistake, message) => {
  expect(mistake).toThrow(message)
})
