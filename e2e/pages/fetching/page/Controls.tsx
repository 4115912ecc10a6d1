import { set } from '@querent/core'
import { useSearchParams } from '@querent/react'
import { shop } from '../examples/fetching/shop.ts'

export function Controls() {
  const [state, update] = useSearchParams(shop)
  return (
    <form>
      <input type="search" value={state.q} onChange={(event) => update({ q: event.target.value })} />
      <input
        type="checkbox"
        checked={state.brand.includes('hoka')}
        onChange={() => update(shop.toggle('brand', 'hoka'))}
      />
      <button type="button" onClick={() => update(set('panel', 'open'))}>
        Open the panel
      </button>
    </form>
  )
}
