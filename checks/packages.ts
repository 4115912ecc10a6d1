import { readFileSync } from 'node:fs'
import { join } from 'node:path'

export const ROOT: string = join(import.meta.dirname, '..')

export const PACKAGES = ['core', 'react', 'vue'] as const

/** The specifiers that a package exports code under, such as `@querent/core/schema`. */
export function entriesOf(name: string): string[] {
  const { exports } = JSON.parse(readFileSync(join(ROOT, 'packages', name, 'package.json'), 'utf8'))
  return Object.keys(exports)
    .filter((subpath) => subpath !== './package.json')
    .map((subpath) => `@querent/${name}${subpath.slice(1)}`)
}
