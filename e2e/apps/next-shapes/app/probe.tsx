'use client'

import { useRouter, useSearchParams } from 'next/navigation'
import { RouterProbe } from '../../../shared/react/index.ts'

export function NextProbe() {
  const router = useRouter()
  return (
    <RouterProbe
      navigate={(to, _, replace) => router[replace ? 'replace' : 'push'](to)}
      from={() => undefined}
      page={useSearchParams().get('page')}
    />
  )
}
