import { querent, urlSearchParams } from './libraries.ts'
import { runWorkloads, type Row } from './workloads.ts'

export function run(): Row[] {
  return runWorkloads({ Querent: querent, URLSearchParams: urlSearchParams })
}
