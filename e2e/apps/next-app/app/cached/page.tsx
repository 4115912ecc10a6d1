import { createSearchCache } from '@querent/react/server'
import { setTimeout } from 'node:timers/promises'
import { Suspense } from 'react'
import { filters } from '../../../../shared/schema.ts'
import type { Props } from '../load.ts'

const filtersCache = createSearchCache(filters)

function tryGetting(): string {
  try {
    return `page ${filtersCache.get().page}`
  } catch (error) {
    return String(error)
  }
}

/** Each level waits, so that other requests load and get in between. */
async function Level({ depth }: { depth: number }) {
  await setTimeout(30)
  return depth < 3 ? <Level depth={depth + 1} /> : <p id="after">{tryGetting()}</p>
}

async function Loaded({ searchParams }: Props) {
  const before = tryGetting()
  const { page } = await filtersCache.load(searchParams)
  return (
    <>
      <p id="before">{before}</p>
      <p id="loaded">{`page ${page}`}</p>
      <Level depth={1} />
    </>
  )
}

export default function Page({ searchParams }: Props) {
  return (
    <Suspense>
      <Loaded searchParams={searchParams} />
    </Suspense>
  )
}
