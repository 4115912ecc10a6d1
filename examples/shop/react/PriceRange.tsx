import { useSearchParams, type UseSearchForm } from '@querent/react'
import { PRICE_ENDS, priceHint } from '../shared/labels.ts'
import { shop, type ShopState } from '../shared/schema.ts'

export function PriceRange({ form: { values, errors, endErrors, set } }: { form: UseSearchForm<ShopState> }) {
  const [{ price }] = useSearchParams(shop)
  const hint = priceHint(price, errors.price)

  return (
    <fieldset className="prices">
      <legend>Price</legend>
      {PRICE_ENDS.map(({ end, label }) => (
        <div key={end} className="price-box">
          <input
            inputMode="decimal"
            aria-label={`${label} price`}
            aria-invalid={!!endErrors.price?.[end]}
            placeholder={label}
            value={values.price[end] ?? ''}
            onChange={(event) => set({ price: { ...values.price, [end]: event.target.value } })}
          />
        </div>
      ))}
      {hint && <small role="alert">{hint}</small>}
    </fieldset>
  )
}
