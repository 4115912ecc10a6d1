import { Suspense } from 'react'
import { load, type Props } from '../load.ts'
import { LongRender, Reader } from './parts.tsx'

async function Heavy({ searchParams }: Props) {
  return (
    <>
      <Reader loaded={await load({ searchParams })} />
      <LongRender />
    </>
  )
}

export default function Page({ searchParams }: Props) {
  const heavy = <Heavy searchParams={searchParams} />
  return process.env.CACHE_COMPONENTS ? <Suspense>{heavy}</Suspense> : heavy
}
