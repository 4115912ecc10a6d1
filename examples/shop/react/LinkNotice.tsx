import { useSearchParams } from '@querent/react'
import { noticesOf, tidyLink } from '../shared/notices.ts'
import type { Results } from '../shared/results.ts'
import { shop } from '../shared/schema.ts'

export function LinkNotice({ results }: { results: Results | undefined }) {
  const [, update, { issues }] = useSearchParams(shop)
  const notices = noticesOf(issues, results)
  if (notices.length === 0) return null

  return (
    <div className="notice" role="status">
      <p>Part of this link was ignored.</p>
      <button className="text-button" onClick={() => update(tidyLink(results), { history: 'replace' })}>
        Tidy the link
      </button>
      <ul>
        {notices.map((notice) => (
          <li key={notice}>{notice}</li>
        ))}
      </ul>
    </div>
  )
}
