import { useSearchForm } from '@querent/react'
import { shop } from './shop'

export function PageSize() {
  const { values, errors, set } = useSearchForm(shop)
  return (
    <>
      <input type="number" value={values.size ?? ''} onChange={(event) => set({ size: event.target.value })} />
      <small role="alert">{errors.size}</small>
    </>
  )
}
