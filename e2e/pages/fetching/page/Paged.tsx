import { useSettledSearchParams } from '@querent/react'
import { useQuery } from '@tanstack/react-query'
import { Pager } from '../examples/recipes/Pager.tsx'
import { Search } from '../examples/recipes/Search.tsx'
import { shop } from '../examples/recipes/shop.ts'
import { fetchTotal } from './fetch-total.ts'

export function Paged() {
  const [state] = useSettledSearchParams(shop)
  const { data } = useQuery({ queryKey: ['total', state], queryFn: () => fetchTotal(state) })
  return (
    <>
      <Search />
      {data !== undefined && <Pager total={data} />}
    </>
  )
}
