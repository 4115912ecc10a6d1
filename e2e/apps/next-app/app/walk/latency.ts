import { cookies } from 'next/headers'
import { setTimeout } from 'node:timers/promises'

/** Takes as long as the walk asks. Unlike the gate, this holds up a response that has begun. */
export async function work(): Promise<void> {
  await setTimeout(Number((await cookies()).get('latency')?.value ?? 0))
}
