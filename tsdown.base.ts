import type { UserConfig } from 'tsdown'

/** One output file per source file, so that bundlers drop whole modules and `'use client'` stays where it is. */
export const library: UserConfig = {
  format: ['esm', 'cjs'],
  platform: 'neutral',
  target: 'es2022',
  unbundle: true,
  root: 'src',
  dts: true,
  tsconfig: '../../tsconfig.json',
  checks: { moduleLevelDirective: false },
  logLevel: 'warn',
}
