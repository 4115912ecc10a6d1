import { useSettledSearchParams } from '@querent/react'
import useSWR from 'swr'
import { fetchProducts } from './api'
import { shop } from './shop'

export function Products() {
  const [state, { stale }] = useSettledSearchParams(shop, { defer: false })
  const { data, isValidating } = useSWR(['products', state], () => fetchProducts(state), { keepPreviousData: true })
  return (
    <ul aria-busy={stale || isValidating}>
      {data?.map(({ name }) => (
        <li key={name}>{name}</li>
      ))}
    </ul>
  )
}
