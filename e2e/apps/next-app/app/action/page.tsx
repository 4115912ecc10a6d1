import { Suspense } from 'react'
import { ListPage } from '../../../../shared/react/index.ts'
import { load, type Props } from '../load.ts'
import { ActionForm } from './form.tsx'
import { Stall } from './stall.tsx'

async function List({ searchParams }: Props) {
  return <ListPage loaded={await load({ searchParams })} />
}

/** With `cacheComponents`, this has hooks in the shell and in a dynamic part, and no provider of its own. */
export default function Page({ searchParams }: Props) {
  return (
    <>
      <ActionForm />
      <Suspense>
        <Stall />
      </Suspense>
      <Suspense>
        <List searchParams={searchParams} />
      </Suspense>
    </>
  )
}
