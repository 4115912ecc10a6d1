import { focusResults } from '../shared/focus.ts'
import shoes from '../shared/shoes.svg?no-inline'

export function ErrorState({ error, onRetry }: { error: Error; onRetry: () => void }) {
  function retry() {
    focusResults()
    onRetry()
  }

  return (
    <div className="message" role="alert">
      <svg aria-hidden="true">
        <use href={`${shoes}#runner`} />
      </svg>
      <h3>The products did not load</h3>
      <p>{error.message}</p>
      <button onClick={retry}>Try again</button>
    </div>
  )
}
