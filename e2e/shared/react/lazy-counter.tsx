import { integer } from '@querent/core/schema'
import { useSearchParam } from '@querent/react'
import { useEffect } from 'react'
import { probe } from '../probe.ts'

function increment(count: number): number {
  probe.increments++
  return count + 1
}

export default function LazyCounter() {
  const [count, setCount] = useSearchParam('count', integer({ default: 0 }))
  useEffect(() => void setCount(1), [setCount])
  return (
    <button data-testid="lazy" onClick={() => setCount(increment)}>
      {count}
    </button>
  )
}
