'use client'

import { set } from '@querent/core'
import { useSearchParams } from '@querent/react'
import { useEffect } from 'react'
import type { Filters } from '../schema.ts'
import { QueryPage } from './query-page.tsx'

// Each page is a component of its own, so that a change of page is an unmount.

/** `loaded` is what the route's loader or server read with `filters`. */
export function ListPage({ loaded }: { loaded?: Filters | undefined }) {
  return <QueryPage name="list" loaded={loaded} />
}

export function WalkPage({ loaded }: { loaded?: Filters | undefined }) {
  return <QueryPage name="walk" loaded={loaded} />
}

export function ItemPage() {
  return <QueryPage name="item" />
}

export function OtherPage() {
  return <QueryPage name="other" />
}

/** An error page that has the hooks, as one with a search in its header does. */
export function ErrorPage() {
  return <QueryPage name="error" />
}

export function KeptPage() {
  return <QueryPage name="kept" />
}

export function StaticPage() {
  const [, update] = useSearchParams()
  useEffect(() => void update(set('mounted', 1)), [update])
  return <QueryPage name="static" />
}
