const exercise = require('./exercise.cjs')

test('the packages work under Jest with no configuration', async () => {
  expect(await exercise(require)).toBe('/?page=2&t=a 1 2 2')
})
