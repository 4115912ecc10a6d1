import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { Target } from './target.ts'

const APPS = join(import.meta.dirname, '../apps')
/** Lets two checkouts serve their targets at once. */
const PORT_OFFSET = Number(process.env['PORT_OFFSET'] ?? 0)

/** The names in the setting `TARGETS`. */
export const CHOSEN: readonly string[] = (process.env['TARGETS'] ?? '').split(',').filter(Boolean)

export interface FoundTarget extends Target {
  readonly directory: string
}

/** The targets with these names, or all of them if none is named. */
export async function findTargets(names: readonly string[]): Promise<FoundTarget[]> {
  const found: FoundTarget[] = []
  for (const app of readdirSync(APPS).sort()) {
    const directory = join(APPS, app)
    const file = join(directory, 'target.ts')
    if (!existsSync(file)) continue
    const { default: targets } = (await import(pathToFileURL(file).href)) as { default: readonly Target[] }
    found.push(...targets.map((target) => ({ ...target, port: target.port + PORT_OFFSET, directory })))
  }
  if (names.length === 0) return found

  return names.map((name) => {
    const target = found.find((target) => target.name === name)
    if (target) return target
    throw new Error(`TARGETS: expected some of ${found.map((target) => target.name).join(', ')}, got "${name}"`)
  })
}
