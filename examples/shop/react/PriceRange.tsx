import { useSearchParams } from '@querent/react'
import { shop, TYPING } from '../shared/schema.ts'
import { PriceBox } from './PriceBox.tsx'

export function PriceRange() {
  const [{ price }, update] = useSearchParams(shop, TYPING)

  return (
    <fieldset className="prices">
      <legend>Price</legend>
      <PriceBox label="Min" price={price.min} onChange={(min) => update({ price: { ...price, min } })} />
      <PriceBox label="Max" price={price.max} onChange={(max) => update({ price: { ...price, max } })} />
    </fieldset>
  )
}
