import { useSearchParams } from '@querent/react'
import { shop } from '../shared/schema.ts'

export function SearchBox() {
  const [{ q }, update] = useSearchParams(shop)

  return (
    <input
      className="search"
      type="search"
      autoComplete="off"
      aria-label="Search"
      placeholder="Search shoes, brands and colours"
      maxLength={100}
      value={q}
      onChange={(event) => update({ q: event.target.value })}
    />
  )
}
