export function ErrorState({ error, onRetry }: { error: Error; onRetry: () => void }) {
  return (
    <div className="message" role="alert">
      <svg aria-hidden="true">
        <use href="#runner" />
      </svg>
      <h3>The products did not load</h3>
      <p>{error.message}</p>
      <button onClick={onRetry}>Try again</button>
    </div>
  )
}
