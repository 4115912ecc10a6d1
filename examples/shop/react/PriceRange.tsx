import { useSearchForm } from '@querent/react'
import { PRICE_ENDS } from '../shared/labels.ts'
import { shop } from '../shared/schema.ts'

export function PriceRange() {
  const { values, errors, set, revert } = useSearchForm(shop)

  return (
    <fieldset className="prices">
      <legend>Price</legend>
      {PRICE_ENDS.map(({ end, label }) => (
        <div key={end} className="price-box">
          <input
            inputMode="decimal"
            aria-label={`${label} price`}
            aria-invalid={!!errors.price}
            placeholder={label}
            value={values.price[end] ?? ''}
            onChange={(event) => set({ price: { ...values.price, [end]: event.target.value } })}
            onBlur={() => revert('price')}
          />
        </div>
      ))}
      {errors.price && <small role="alert">Try 80 or 79.50</small>}
    </fieldset>
  )
}
