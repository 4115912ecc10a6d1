import { useSearchParams, useSettledSearchParams } from '@querent/react'
import { useEffect } from 'react'
import { shop } from './shop'

export function Pager({ total }: { total: number }) {
  const [{ page, size }, { stale }] = useSettledSearchParams(shop, { defer: false })
  const [, update] = useSearchParams(shop)
  const last = Math.max(1, Math.ceil(total / size))
  useEffect(() => {
    if (page > last && !stale) update({ page: last }, { history: 'replace' })
  }, [page, last, stale, update])
  return <p>{`Page ${page} of ${last}`}</p>
}
