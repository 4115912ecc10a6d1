import { querent, urlSearchParams } from './libraries.ts'
import { LONG, runWorkloads, SHORT, type Row } from './workloads.ts'

export function run(): Row[] {
  const chains = Object.entries(LONG)
    .filter(([work]) => work.endsWith('in a chain'))
    .map(([work, taskFor]) => [`toggle 1,000 pairs, ${work}`, taskFor])
  return runWorkloads(
    { ...SHORT, ...Object.fromEntries(chains) },
    { Querent: querent, URLSearchParams: urlSearchParams },
  )
}
