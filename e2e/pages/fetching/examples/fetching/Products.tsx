import { useSettledSearchParams } from '@querent/react'
import { keepPreviousData, useQuery } from '@tanstack/react-query'
import { fetchProducts } from './api'
import { shop } from './shop'

export function Products() {
  const [state, { stale }] = useSettledSearchParams(shop, { defer: false })
  const { data, isFetching } = useQuery({
    queryKey: ['products', state],
    queryFn: () => fetchProducts(state),
    placeholderData: keepPreviousData,
  })
  return (
    <ul aria-busy={stale || isFetching}>
      {data?.map(({ name }) => (
        <li key={name}>{name}</li>
      ))}
    </ul>
  )
}
