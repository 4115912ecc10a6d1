// The whole suite takes too long for CI, which runs a sample of it. See "The sample" in ../README.md.
import { crc32 } from 'node:zlib'
import type { TestInfo } from '@playwright/test'
import { scenario } from './scenarios.ts'
import type { Target } from './target.ts'

/** For each adapter, the target that takes every test in Chromium. */
const MAIN_TARGETS = [
  'react',
  'vue',
  'react-router-data',
  'react-router-declarative',
  'tanstack-router',
  'next-app',
  'next-pages',
  'vue-router',
  'nuxt',
]

/** The details of a test that is in every sample, such as one that checks which versions its app runs on. */
export const ALWAYS = { tag: '@always' }

/** These tests are about the very thing in which a target or browser differs from the main one. */
const IN_EVERY_SAMPLE = [ALWAYS, ...(['hash', 'spelling', 'server', 'static', 'flood'] as const).map(scenario)]

const THIRDS = ['1', '2', '3']
const { SAMPLE } = process.env
if (SAMPLE && !THIRDS.includes(SAMPLE)) throw new Error(`SAMPLE: expected 1, 2 or 3, got "${SAMPLE}"`)

/** Whether this run takes the test. Its project and title decide which third it is in, so every run picks the same. */
export function isInSample(target: Target, browser: string, { project, title, tags }: TestInfo): boolean {
  const isMain = browser === 'chromium' && MAIN_TARGETS.includes(target.name)
  if (!SAMPLE || isMain || target.shapeSpecs || IN_EVERY_SAMPLE.some(({ tag }) => tags.includes(tag))) return true
  return THIRDS[crc32(`${project.name} ${title}`) % THIRDS.length] === SAMPLE
}
