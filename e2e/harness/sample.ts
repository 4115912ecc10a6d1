// All the browser tests take too long for CI, which runs a sample of them. See "The sample" in ../README.md.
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

const { SAMPLE } = process.env
if (SAMPLE && !/^\d$/.test(SAMPLE)) throw new Error(`SAMPLE: expected a digit, got "${SAMPLE}"`)

/** A number below `count`. It depends only on the name and the sample, so every run picks the same. */
const draw = (name: string, count: number): number => (crc32(name) + Number(SAMPLE)) % count

/** Whether this run takes a test of the router suite. */
export function isInSample(target: Target, browser: string, { project, title, tags }: TestInfo): boolean {
  const isMain = browser === 'chromium' && MAIN_TARGETS.includes(target.name)
  if (!SAMPLE || isMain || target.shapeSpecs || IN_EVERY_SAMPLE.some(({ tag }) => tags.includes(tag))) return true
  return draw(`${project.name} ${title}`, 10) === 0
}

/** Whether this run takes a test of the shop. In Chromium, a sample has each test in one of the two frameworks. */
export function isInShopSample({ project, title }: TestInfo): boolean {
  const framework = ['react', 'vue'].indexOf(project.name)
  return !SAMPLE || framework === -1 || draw(title, 2) === framework
}
