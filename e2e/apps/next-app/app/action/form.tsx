'use client'

import { useSearchParams } from '@querent/react'
import Link from 'next/link'
import { useRouter } from 'next/navigation'
import { startTransition } from 'react'
import { useFormStatus } from 'react-dom'
import { probe } from '../../../../shared/probe.ts'
import { filters } from '../../../../shared/schema.ts'
import { leave } from './leave.ts'

export function ActionForm() {
  const router = useRouter()
  const [{ page }, update, { pending }] = useSearchParams(filters)
  const next = (shallow: boolean) => probe.track(update({ page: page + 1 }, { history: 'push', shallow }))
  async function pauseAndWrite() {
    await probe.gate.pass()
    await next(true)
  }

  return (
    <form aria-busy={pending}>
      <button formAction={() => next(true).then(router.refresh)}>Write and refresh</button>
      <button formAction={async () => void (await next(false))}>Write through the server</button>
      <button formAction={() => probe.gate.pass()}>Wait</button>
      <button formAction={leave}>Redirect</button>
      <button type="button" onClick={() => startTransition(pauseAndWrite)}>
        Pause and write
      </button>
      <Link href="/other" prefetch={false} onClick={(event) => event.preventDefault()}>
        Prevented
      </Link>
      <Link href="/report.csv" prefetch={false}>
        Report
      </Link>
      <Link href="/action?page=7&stall" prefetch={false}>
        Stall
      </Link>
      <Status page={page} />
    </form>
  )
}

function Status({ page }: { page: number }) {
  return <output>{useFormStatus().pending ? 'busy' : `done at ${page}`}</output>
}
