import { SearchParamsProvider } from '@querent/react/next'
import { Suspense } from 'react'
import { ListPage } from '../../../../shared/react/index.ts'
import { filters } from '../../../../shared/schema.ts'

interface Props {
  searchParams: Promise<Record<string, string | string[] | undefined>>
}

async function List({ searchParams }: Props) {
  const page = <ListPage loaded={filters.read(await searchParams)} />
  return process.env.CACHE_COMPONENTS ? <SearchParamsProvider>{page}</SearchParamsProvider> : page
}

export default function Page({ searchParams }: Props) {
  const list = <List searchParams={searchParams} />
  return process.env.CACHE_COMPONENTS ? <Suspense>{list}</Suspense> : list
}
