import { expect } from '@playwright/test'
import { eventually } from '../harness/app.ts'
import { test } from '../harness/fixtures.ts'

test.skip(({ target }) => target.variant === true, 'Its twin has the same harness and settings.')

test('the harness notices each kind of problem', async ({ app, page, problems }) => {
  await app.open('/list')
  await page.evaluate(() => {
    console.error('an error')
    console.warn('a warning')
    setTimeout(() => {
      throw new Error('an exception')
    })
    void Promise.reject(new Error('a rejection'))
  })
  for (const text of ['an error', 'a warning', 'an exception', 'a rejection']) {
    await eventually(() => problems.join('\n')).toContain(text)
  }

  await page.reload()
  expect(problems.join('\n')).toContain('loaded a new document')
  problems.length = 0
})
