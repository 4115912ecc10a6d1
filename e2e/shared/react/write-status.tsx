import { useSearchParams, useSettledSearchParams } from '@querent/react'
import { memo } from 'react'
import { useRecord } from './use-record.ts'

/** Tells a walk the whole settled query, and whether anything is pending. */
export const WriteStatus = memo(function WriteStatus() {
  const [, , { pending }] = useSearchParams()
  const [settled, { stale }] = useSettledSearchParams()
  useRecord('settled query', settled.toString())
  return <i data-settled={settled.toString()} data-pending={pending || stale} />
})
