import { inChromium } from '../in-chromium.ts'
import { printTable } from '../table.ts'

const { result } = await inChromium<string[][]>(new URL('page.ts', import.meta.url))
printTable('One change among 100 components, each reading a parameter of its own', ['Library', 'Renders'], result)
