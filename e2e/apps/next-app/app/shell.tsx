'use client'

import { usePathname, useRouter, useSearchParams } from 'next/navigation'
import { useEffect, useRef } from 'react'
import { RouterProbe } from '../../../shared/react/index.ts'
import { KeptRoute } from '../../../shared/react/kept-route.tsx'

export function NextProbe() {
  const router = useRouter()
  const path = usePathname()

  // The router takes no state, so an app adds its own to the entry once it is there.
  const state = useRef<object>(undefined)
  useEffect(() => {
    if (state.current) history.replaceState({ ...history.state, ...state.current }, '')
    state.current = undefined
  }, [path])

  return (
    <RouterProbe
      navigate={(to, next, replace) => {
        state.current = next
        router[replace ? 'replace' : 'push'](to)
      }}
      from={() => history.state.from}
      page={useSearchParams().get('page')}
    />
  )
}

/** Without `cacheComponents`, Next keeps no page alive by itself. */
export function Kept() {
  return <KeptRoute active={usePathname() === '/kept'} />
}
