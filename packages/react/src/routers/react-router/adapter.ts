import { equals, parse } from '@querent/core'
import type { Address } from '@querent/core/store'
import type { Location } from 'react-router'

/** The writes that React Router was given and React has not yet shown. */
export interface WriteLog {
  readonly add: (query: string, holdScroll: boolean) => LoggedWrite
  /** Whether a location is the result of one of them. */
  readonly has: (location: Location) => boolean
  /** Takes in a location that React is committing. */
  readonly commit: (location: Location, action: string) => void
  readonly amend: (committed: Address) => Address
}

export interface LoggedWrite {
  /** React is holding the result back: until the write is dropped, its query counts as the router's. */
  readonly assume: () => void
  readonly drop: () => void
}

interface Write {
  readonly query: string
  readonly holdScroll: boolean
  assumed: boolean
}

export function createWriteLog(current: Location): WriteLog {
  let writes: Write[] = []
  // A location's key will not do as the entry, since a replace changes it too.
  let entry = 0

  const indexOf = ({ pathname, search }: Location): number =>
    pathname === current.pathname ? writes.findIndex(({ query }) => isSameQuery(`?${query}`, search)) : -1

  return {
    add(query, holdScroll) {
      const write = { query, holdScroll, assumed: false }
      writes.push(write)
      return {
        assume: () => void (write.assumed = true),
        drop: () => void (writes = writes.filter((other) => other !== write)),
      }
    },
    has: (location) => indexOf(location) >= 0,
    commit(location, action) {
      if (location === current) return
      const index = action === 'POP' ? -1 : indexOf(location)
      if (index < 0 && action !== 'REPLACE') entry++
      if (location.hash && writes[index]?.holdScroll) undoScroll()
      writes = index < 0 ? [] : writes.slice(index + 1)
      current = location
    },
    amend(committed) {
      const assumed = writes.findLast((write) => write.assumed)
      if (!assumed || committed.phase === 'leaving') return { ...committed, entry }
      return { path: committed.path, query: assumed.query, entry }
    },
  }
}

function isSameQuery(a: string, b: string): boolean {
  return equals(parse(a, { maxLength: Infinity }), parse(b, { maxLength: Infinity }))
}

/** `<ScrollRestoration>` jumps to a kept fragment despite `preventScrollReset`. This undoes that before it is painted. */
function undoScroll(): void {
  const { scrollX: left, scrollY: top } = window
  queueMicrotask(() => {
    const mayBeUnderWay = getComputedStyle(document.documentElement).scrollBehavior === 'smooth'
    if (mayBeUnderWay || scrollX !== left || scrollY !== top) scrollTo({ left, top, behavior: 'instant' })
  })
}
