import { useSearchParams } from '@querent/react'
import { shop } from './shop'

export function Search() {
  const [state, update] = useSearchParams(shop)
  return (
    <>
      <input
        type="search"
        value={state.q}
        onChange={(event) => update({ q: event.target.value })}
        onKeyDown={(event) => event.key === 'Enter' && update({})}
      />
      <button onClick={() => update({ q: '' }, { debounce: 0 })}>Clear</button>
    </>
  )
}
