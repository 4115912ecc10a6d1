import { readFileSync } from 'node:fs'
import { join } from 'node:path'

export const ROOT: string = join(import.meta.dirname, '..')

export const PACKAGES = ['core', 'react', 'vue'] as const

export function manifestOf(folder: string): { version: string; exports: object; peerDependencies?: object } {
  return JSON.parse(readFileSync(join(ROOT, folder, 'package.json'), 'utf8'))
}

/** Where the root's `tarballs` script puts a package. */
export function tarballOf(name: string): string {
  return join(ROOT, 'tarballs', `querent-${name}-${manifestOf(`packages/${name}`).version}.tgz`)
}

/** The specifiers that a package exports code under, such as `@querent/core/schema`. */
export function entriesOf(name: string): string[] {
  return Object.keys(manifestOf(`packages/${name}`).exports)
    .filter((subpath) => subpath !== './package.json')
    .map((subpath) => `@querent/${name}${subpath.slice(1)}`)
}
