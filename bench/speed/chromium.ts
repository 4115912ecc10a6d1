import { inChromium } from '../in-chromium.ts'
import { printSpeed } from './report.ts'
import type { Row } from './workloads.ts'

const { version, result } = await inChromium<Row[]>(new URL('page.ts', import.meta.url))
printSpeed(`Chromium ${version}`, result)
