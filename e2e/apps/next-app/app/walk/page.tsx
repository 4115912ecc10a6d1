import { SearchParamsProvider } from '@querent/react/next'
import { redirect } from 'next/navigation'
import { Suspense } from 'react'
import { detourOf } from '../../../../shared/detours.ts'
import { WalkPage } from '../../../../shared/react/index.ts'
import { filters } from '../../../../shared/schema.ts'
import { work } from './latency.ts'
import { Posts } from './posts.tsx'

interface Props {
  searchParams: Promise<Record<string, string | string[] | undefined>>
}

async function Walk({ searchParams }: Props) {
  const query = await searchParams
  await work()
  const detour = detourOf(query['detour'])
  if (detour) redirect(detour)
  return (
    <SearchParamsProvider>
      <Posts />
      <WalkPage loaded={filters.read(query)} />
    </SearchParamsProvider>
  )
}

export default function Page({ searchParams }: Props) {
  const walk = <Walk searchParams={searchParams} />
  return process.env.CACHE_COMPONENTS ? <Suspense>{walk}</Suspense> : walk
}
