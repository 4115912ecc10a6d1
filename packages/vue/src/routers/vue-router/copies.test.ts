import { set } from '@querent/core'
import { expect, it, vi } from 'vitest'
import { useSearchParams } from '../../index.ts'
import { open } from './testing/app.ts'

it("gives the plugin's store to the composables of another copy of the package", async () => {
  vi.resetModules()
  const copy = await import('../../index.ts')
  expect(copy.useSearchParams).not.toBe(useSearchParams)

  const { app, url } = await open('/list?page=2', { mode: 'memory' })
  const { params, update } = app.runWithContext(() => copy.useSearchParams())
  await update(set('q', 'boots'))
  expect([url(), params.value.toString()]).toEqual(['/list?page=2&q=boots', 'page=2&q=boots'])
})
