'use client'

import { useSearchParams } from '@querent/react'
import { useRouter } from 'next/navigation'
import { useFormStatus } from 'react-dom'
import { probe } from '../../../../shared/probe.ts'
import { filters } from '../../../../shared/schema.ts'

export function ActionForm() {
  const router = useRouter()
  const [{ page }, update] = useSearchParams(filters)
  const next = (shallow: boolean) => probe.track(update({ page: page + 1 }, { history: 'push', shallow }))

  return (
    <form>
      <button formAction={() => next(true).then(router.refresh)}>Write and refresh</button>
      <button formAction={async () => void (await next(false))}>Write through the server</button>
      <button formAction={() => probe.gate.pass()}>Wait</button>
      <Status page={page} />
    </form>
  )
}

function Status({ page }: { page: number }) {
  return <output>{useFormStatus().pending ? 'busy' : `done at ${page}`}</output>
}
