import { useSearchHref } from '@querent/react'
import { Fragment } from 'react'
import { Link } from 'react-router'
import { focusResultsIfFollowed } from '../shared/focus.ts'
import { nearbyPages } from '../shared/paging.ts'
import { shop } from '../shared/schema.ts'

export function PageLinks({ current, count }: { current: number; count: number }) {
  const href = useSearchHref(shop)

  return (
    <nav className="pages" aria-label="Pages" onClick={focusResultsIfFollowed}>
      {current > 1 && <Link to={href({ page: current - 1 })} rel="prev" aria-label="Previous page" />}
      {nearbyPages(current, count).map(({ page, afterGap }) => (
        <Fragment key={page}>
          {afterGap && <span aria-hidden="true">…</span>}
          <Link to={href({ page })} aria-label={`Page ${page}`} aria-current={page === current && 'page'}>
            {page}
          </Link>
        </Fragment>
      ))}
      {current < count && <Link to={href({ page: current + 1 })} rel="next" aria-label="Next page" />}
    </nav>
  )
}
