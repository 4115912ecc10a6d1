import { SearchParamsProvider } from '@querent/react/next'
import { Suspense } from 'react'
import { ListPage } from '../../../../shared/react/index.ts'
import { load, type Props } from '../load.ts'
import { Links } from '../provider.tsx'

async function List({ searchParams }: Props) {
  const page = <ListPage loaded={await load({ searchParams })} />
  return process.env.CACHE_COMPONENTS ? (
    <SearchParamsProvider>
      {page}
      <Links />
    </SearchParamsProvider>
  ) : (
    page
  )
}

export default function Page({ searchParams }: Props) {
  const list = <List searchParams={searchParams} />
  return process.env.CACHE_COMPONENTS ? <Suspense>{list}</Suspense> : list
}
