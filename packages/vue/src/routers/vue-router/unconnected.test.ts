import { set } from '@querent/core'
import { expect, it, vi } from 'vitest'
import { createWebHistory } from 'vue-router'
import { useSearchParams } from '../../index.ts'

it('warns of a router that a composable with no plugin writes past', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  createWebHistory()
  await useSearchParams().update(set('page', 2))
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('@querent/vue/vue-router'))
})
