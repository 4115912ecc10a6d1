import { printBrokenEscapes } from './escapes.ts'
import { IN_NODE } from './peers.ts'
import { printSpeed } from './report.ts'
import { runWorkloads, SHORT } from './workloads.ts'

printSpeed(`Node ${process.versions.node}`, runWorkloads(SHORT, IN_NODE))
printBrokenEscapes()
