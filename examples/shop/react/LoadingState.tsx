export function LoadingState() {
  return <div className="loading" role="progressbar" aria-label="Loading products" />
}
