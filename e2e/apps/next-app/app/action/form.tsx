'use client'

import { useSearchParams, useSettledSearchParams } from '@querent/react'
import Link from 'next/link'
import { useRouter } from 'next/navigation'
import { startTransition, useState, useTransition } from 'react'
import { useFormStatus } from 'react-dom'
import { probe } from '../../../../shared/probe.ts'
import { useRecord } from '../../../../shared/react/use-record.ts'
import { filters } from '../../../../shared/schema.ts'
import { ask, leave, poll, stay } from './actions.ts'

export function ActionForm() {
  const router = useRouter()
  const [{ page }, update, { pending }] = useSearchParams(filters)
  const [, startAction] = useTransition()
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
      <button type="button" onClick={() => void leave().catch(() => {})}>
        Redirect on click
      </button>
      <button type="button" onClick={() => startAction(() => leave())}>
        Redirect in a transition
      </button>
      <button type="button" onClick={() => void Promise.allSettled([next(true), leave()])}>
        Write and redirect
      </button>
      <button type="button" onClick={() => router.refresh()}>
        Refresh
      </button>
      <button type="button" onClick={() => void stay().catch(() => {})}>
        Redirect here
      </button>
      <button type="button" onClick={() => void ask()}>
        Ask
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
      <svg width={40} height={20}>
        <Link href="/items/7?q=x" prefetch={false} data-testid="link in an SVG">
          <rect width={40} height={20} />
        </Link>
      </svg>
      <Link href="/items/7?q=x" prefetch={false} legacyBehavior>
        <button type="button" data-testid="link around a button">
          Legacy
        </button>
      </Link>
      <span onMouseEnter={() => void leave().catch(() => {})}>Redirect on hover</span>
      <Poller />
      <Status page={page} />
      <Fetcher />
    </form>
  )
}

function Status({ page }: { page: number }) {
  return <output>{useFormStatus().pending ? 'busy' : `done at ${page}`}</output>
}

/** Calls an action again as soon as it has answered. */
function Poller() {
  const [answers, setAnswers] = useState(0)
  async function start() {
    for (;;) {
      await poll()
      setAnswers((count) => count + 1)
    }
  }
  return (
    <button type="button" data-answers={answers} onClick={() => void start().catch(() => {})}>
      Poll
    </button>
  )
}

function Fetcher() {
  useRecord('fetcher', String(useSettledSearchParams(filters)[0].page))
  return null
}
