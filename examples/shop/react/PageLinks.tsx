import { Fragment } from 'react'
import { nearbyPages } from '../shared/paging.ts'
import { PageLink } from './PageLink.tsx'

export function PageLinks({ current, count }: { current: number; count: number }) {
  return (
    <nav className="pages" aria-label="Pages">
      {current > 1 && <PageLink page={current - 1} rel="prev" aria-label="Previous page" />}
      {nearbyPages(current, count).map(({ page, afterGap }) => (
        <Fragment key={page}>
          {afterGap && <span aria-hidden="true">…</span>}
          <PageLink page={page} aria-label={`Page ${page}`} aria-current={page === current && 'page'}>
            {page}
          </PageLink>
        </Fragment>
      ))}
      {current < count && <PageLink page={current + 1} rel="next" aria-label="Next page" />}
    </nav>
  )
}
