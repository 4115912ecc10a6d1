/** One piece of work. It returns a number made from all of its result, so that nothing can be skipped. */
export type Task = (index: number) => number

const ROUNDS = 21
const ROUND_MS = 10

let sink = 0

/** Milliseconds. In Node they are the processor's, the garbage collector's included, so other programs count for less. */
function now(): number {
  if (typeof process === 'undefined') return performance.now()
  const { user, system } = process.cpuUsage()
  return (user + system) / 1000
}

function time(task: Task, calls: number): number {
  const start = now()
  for (let index = 0; index < calls; index++) sink ^= task(index)
  return now() - start
}

export function median(numbers: readonly number[]): number {
  return numbers.toSorted((a, b) => a - b)[numbers.length >> 1] ?? NaN
}

/** Median nanoseconds per call. The tasks take turns in every round, so that a busy moment hits them all. */
export function measure(tasks: Record<string, Task>): Record<string, number> {
  const runs = Object.entries(tasks).map(([name, task]) => {
    let calls = 1
    // Twice, since the first pass also warms the task up.
    for (let pass = 0; pass < 2; pass++) while (time(task, calls) < ROUND_MS) calls *= 2
    // Doubling may have made a round twice as long as it need be.
    calls = Math.ceil((calls * ROUND_MS) / Math.max(ROUND_MS, time(task, calls)))
    return { name, task, calls, samples: [] as number[] }
  })
  for (let round = 0; round < ROUNDS; round++) {
    for (const { task, calls, samples } of round % 2 ? runs : runs.toReversed()) {
      samples.push((time(task, calls) * 1e6) / calls)
    }
  }
  if (Number.isNaN(sink)) throw new Error('a task returned no number')
  return Object.fromEntries(runs.map(({ name, samples }) => [name, median(samples)]))
}

/** Reads a character, which makes the engine flatten a string that was built piece by piece. */
export function touch(text: string): number {
  return text.length + (text.charCodeAt(text.length >> 1) || 0)
}
