import { Suspense } from 'react'
import { ListPage } from '../../../shared/react/index.ts'
import { filters } from '../../../shared/schema.ts'

interface Props {
  searchParams: Promise<Record<string, string | string[] | undefined>>
}

async function List({ searchParams }: Props) {
  return <ListPage loaded={filters.read(await searchParams)} />
}

export default function Page({ searchParams }: Props) {
  return (
    <Suspense>
      <List searchParams={searchParams} />
    </Suspense>
  )
}
