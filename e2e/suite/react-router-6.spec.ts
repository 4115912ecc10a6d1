import { expect } from '@playwright/test'
import { test } from '../harness/fixtures.ts'
import { ALWAYS } from '../harness/sample.ts'

test('the app runs on the oldest supported versions', ALWAYS, async ({ app, page }) => {
  await app.open('/list')
  await expect(page.getByTestId('versions')).toHaveText('React 18.2.0, React Router 6.4.0')
})
