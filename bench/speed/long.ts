import { IN_NODE } from './peers.ts'
import { printSpeed } from './report.ts'
import { LONG, runWorkloads } from './workloads.ts'

printSpeed('Toggle and print at 1,000 pairs', runWorkloads(LONG, IN_NODE))
