import { format, parse, sort } from '../../params/index.ts'
import { memoryHistory, type Adapter, type Address, type Navigation } from '../index.ts'

/** What the router does with one write. Without a `delay` it answers before it returns, as a history does. */
export type Behaviour =
  | { readonly kind: 'accept' | 'respell' | 'echo'; readonly delay?: number }
  | { readonly kind: 'throw' | 'ignore' }
  | { readonly kind: 'refuse' | 'refuse silently' | 'reject'; readonly delay: number }

export interface Write extends Navigation {
  readonly query: string
  readonly time: number
  readonly phase: Address['phase']
}

/** A router with every fault that the `Adapter` type allows. Like real ones, a new navigation supersedes the last. */
export function faultyRouter(url: string, behave: () => Behaviour = () => ({ kind: 'accept' }), callsPerWrite = 1) {
  const history = memoryHistory(url)
  const writes: Write[] = []
  const listeners = new Set<() => void>()
  let phase: Address['phase']
  let navigations = 0
  let started = 0
  let unsure = false
  const notify = () => listeners.forEach((listener) => listener())
  history.subscribe(notify)

  const adapter: Adapter = {
    callsPerWrite,
    read: () => ({ ...history.read(), phase, started, unsure }),
    subscribe(listener) {
      listeners.add(listener)
      return () => void listeners.delete(listener)
    },
    write(query, navigation) {
      if (unsure) phase = undefined
      writes.push({ ...navigation, query, time: performance.now(), phase })
      const behaviour = behave()
      const id = ++navigations
      const arrive = () => {
        const { kind } = behaviour
        if (id !== navigations || kind === 'ignore' || kind === 'refuse silently') return undefined
        if (kind === 'refuse') return 'blocked'
        if (kind === 'throw') throw new DOMException('Too many calls', 'SecurityError')
        if (kind === 'reject') throw new Error('guard crashed')
        const text = kind === 'respell' ? format(parse(query).pipe(sort())).replaceAll('+', '%20') : query
        router.beforeCommit(text)
        history.write(text, navigation)
        if (kind === 'echo') router.echo()
        return undefined
      }
      if (!('delay' in behaviour) || behaviour.delay === undefined) return void arrive()
      return new Promise((resolve) => setTimeout(resolve, behaviour.delay)).then(arrive)
    },
  }

  const router = {
    adapter,
    history,
    writes,
    listeners,
    /** Sees each of the store's writes just before it reaches the history. */
    beforeCommit(_query: string) {},
    /** A host answers the history call with `popstate`, and the router loads the same address again. */
    echo: () => router.navigate('leaving', () => {}, 150),
    setPhase(next: Address['phase']) {
      phase = next
      notify()
    },
    /**
     * Someone else's navigation: `go` makes it, after `delay` if there is one. With no phase for `during`, the router
     * is busy and unsure that this will end.
     */
    navigate(during: 'leaving' | 'busy' | undefined, go: () => void, delay?: number) {
      const id = ++navigations
      const arrive = () => {
        if (id !== navigations) return
        phase = undefined
        go()
        notify()
      }
      started++
      if (delay === undefined) return arrive()
      unsure = !during
      router.setPhase(during ?? 'busy')
      setTimeout(arrive, delay)
    },
  }
  return router
}

/** The most history calls in any 10 s. */
export function busiestTenSeconds(writes: readonly Write[], callsPerWrite = 1): number {
  const counts = writes.map(
    ({ time }, index) => writes.slice(index).filter((later) => later.time <= time + 10_000).length,
  )
  return Math.max(0, ...counts) * callsPerWrite
}
