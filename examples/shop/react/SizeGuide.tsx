import { useSearchHref } from '@querent/react'
import { Link } from 'react-router'
import { shop } from '../shared/schema.ts'
import { SIZE_GUIDE } from '../shared/sizes.ts'

export function SizeGuide() {
  const href = useSearchHref(shop)

  return (
    <main className="guide">
      <h2>Size guide</h2>
      <p>
        Measure your foot from heel to toe. A size below starts a new search. Shoes, in the menu, returns to the filters
        that you last set yourself, not to those of a link that you only opened.
      </p>
      <ul>
        {SIZE_GUIDE.map(({ eu, cm, inches }) => (
          <li key={eu}>
            <Link to={href({ size: [eu] }, '/')}>
              <strong>Size {eu}</strong>{' '}
              <small>
                {cm} cm · {inches} in
              </small>
            </Link>
          </li>
        ))}
      </ul>
    </main>
  )
}
