import { expect, it, vi } from 'vitest'
import { keep } from '../extensions/index.ts'
import { empty, set } from '../params/index.ts'
import { defineSchema, text } from '../schema/index.ts'
import { createStore, memoryHistory } from '../store/index.ts'
import { createForm, hookArguments } from './index.ts'

it.each([
  [() => createForm().read(empty, { q: text() }), /^useSearchForm: expected a schema.* defineSchema\(fields\)/],
  [() => hookArguments({ q: text() }), /^useSearchParams: .* got fields\. Wrap them in defineSchema/],
  [() => hookArguments('q'), /^useSearchParams: .* got a name\. .* useSearchParam\(name, field\)/],
])('says what to do when a hook is given no schema (%#)', (mistake, message) => {
  expect(mistake).toThrow(message)
})

it('says that the keys of an extension are an array', () => {
  expect(() => keep(defineSchema({ q: text() }), { keys: 'q' })).toThrow('keep: expected an array as keys')
})

it('names a misspelled history option', () => {
  using printed = vi.spyOn(console, 'error').mockImplementation(() => {})
  const store = createStore(memoryHistory())
  void store.update(set('page', 2), { history: 'pushState' })
  store.dispose()
  expect(printed).toHaveBeenCalledWith(new TypeError('history: expected one of "push", "replace", got "pushState"'))
})
