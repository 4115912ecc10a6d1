export default function Page() {
  return <h1 data-testid="name">about</h1>
}
