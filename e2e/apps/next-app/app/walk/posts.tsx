'use client'

import { startTransition } from 'react'
import { leave, stay } from './actions.ts'

/** An action that a click handler calls is the nearest that Next has to a fetcher. */
export function Posts() {
  return (
    <form>
      <button formAction={stay}>Post</button>
      <button formAction={leave}>Post and leave</button>
      <button type="button" onClick={() => void stay()}>
        Fetch
      </button>
      <button type="button" onClick={() => startTransition(() => leave())}>
        Fetch and leave
      </button>
    </form>
  )
}
