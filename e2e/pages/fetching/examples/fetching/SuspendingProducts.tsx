import { useSettledSearchParams } from '@querent/react'
import { useSuspenseQuery } from '@tanstack/react-query'
import { fetchProducts } from './api'
import { shop } from './shop'

export function Products() {
  const [state, { stale }] = useSettledSearchParams(shop)
  const { data } = useSuspenseQuery({ queryKey: ['products', state], queryFn: () => fetchProducts(state) })
  return (
    <ul aria-busy={stale}>
      {data.map(({ name }) => (
        <li key={name}>{name}</li>
      ))}
    </ul>
  )
}
