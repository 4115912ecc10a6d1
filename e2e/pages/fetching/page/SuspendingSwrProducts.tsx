import { useSettledSearchParams } from '@querent/react'
import useSWR from 'swr'
import { fetchProducts } from '../examples/fetching/api'
import { shop } from '../examples/fetching/shop'

export function Products() {
  const [state, { stale }] = useSettledSearchParams(shop)
  const { data, isValidating } = useSWR(['products', state], () => fetchProducts(state), { suspense: true })
  return (
    <ul aria-busy={stale || isValidating}>
      {data.map(({ name }) => (
        <li key={name}>{name}</li>
      ))}
    </ul>
  )
}
