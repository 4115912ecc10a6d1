/** @jest-environment jsdom */
const { set } = require('@querent/core')
const { useSearchParams } = require('@querent/vue')
const { effectScope } = require('vue')

test('a hook reads text that is not UTF-8 and writes beside it, though jsdom has no TextDecoder', async () => {
  expect(typeof TextDecoder).toBe('undefined')
  history.replaceState(null, '', '/?q=caf%E9')
  const { params, update } = effectScope().run(() => useSearchParams())
  expect(params.value.get('q')).toBe('caf\uFFFD')

  await update(set('page', 2))
  expect(location.search).toBe('?q=caf%E9&page=2')
})
