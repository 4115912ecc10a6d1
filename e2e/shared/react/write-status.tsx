import { useSearchParams, useSettledSearchParams } from '@querent/react'
import { memo } from 'react'

/** Tells a walk the whole settled query, and whether anything is pending. */
export const WriteStatus = memo(function WriteStatus() {
  const [, , { pending }] = useSearchParams()
  const [settled, { stale }] = useSettledSearchParams()
  return <i data-settled={settled.toString()} data-pending={pending || stale} />
})
