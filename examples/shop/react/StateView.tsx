import { useSearchParams } from '@querent/react'
import { stateLines } from '../shared/inspect.ts'
import { shop } from '../shared/schema.ts'

export function StateView() {
  const [state] = useSearchParams(shop)

  return (
    <aside className="state" aria-label="Typed state">
      <h2>Typed state</h2>
      <code>useSearchParams(shop)</code>
      <dl>
        {stateLines(state).map(({ key, code }) => (
          <div key={key}>
            <dt>{key}</dt>
            <dd>{code}</dd>
          </div>
        ))}
      </dl>
    </aside>
  )
}
