import { useSearchParams } from '@querent/react'
import { queryTokens } from '../shared/inspect.ts'

export function QueryView() {
  const [params, , { pending }] = useSearchParams()

  return (
    <section className="query" aria-label="Query">
      <code>
        {queryTokens(params).map(({ mark, name, value }, index) => (
          <span key={index}>
            <i>{mark}</i>
            <b>{name}</b>
            {value}
          </span>
        ))}
      </code>
      <span className={pending ? 'sync pending' : 'sync'}>{pending ? 'Waiting' : 'In the URL'}</span>
    </section>
  )
}
