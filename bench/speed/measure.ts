/** One piece of work. It returns a number made from all of its result, so that nothing can be skipped. */
export type Task = (index: number) => number

const ROUNDS = 21
const ROUND_MS = 20

let sink = 0

function time(task: Task, calls: number): number {
  const start = performance.now()
  for (let index = 0; index < calls; index++) sink ^= task(index)
  return performance.now() - start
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
