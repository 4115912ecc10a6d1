import { manifestOf } from '../packages.ts'

/** An app that exists before Querent is added to it. */
export interface Stack {
  /** What the app has, as `npm install` takes it. */
  readonly has: readonly string[]
  /** Our entries that it uses. */
  readonly entries: readonly string[]
}

/** The newest version is the one that the rest of the repository is tested with. */
const newest = (...names: string[]): string[] =>
  names.map((name) => `${name}@${manifestOf(`checks/node_modules/${name}`).version}`)

const react18 = ['react@18.2.0', 'react-dom@18.2.0']
const react19 = newest('react', 'react-dom')
const remix = (version: string): string[] => [`@remix-run/react@${version}`, `@remix-run/node@${version}`, ...react18]

const next = ['@querent/react/next', '@querent/react/next-pages', '@querent/react/server']
const reactRouter = ['@querent/react', '@querent/react/react-router']
const tanstack = ['@querent/react/tanstack-router', '@querent/react/tanstack-table']
const vueRouter = ['@querent/vue', '@querent/vue/vue-router', '@querent/vue/tanstack-table']
const nuxt = ['@querent/vue/nuxt']

/** Both ends of each supported range. The slowest come first. */
export const ENDS: readonly Stack[] = [
  { has: ['nuxt@3.13.0'], entries: nuxt },
  { has: newest('nuxt'), entries: nuxt },
  { has: ['next@14.2.0', ...react18], entries: next },
  { has: [...newest('next'), ...react19], entries: next },
  { has: ['react-router-dom@6.4.0', ...react18], entries: reactRouter },
  { has: [...newest('react-router'), ...react19], entries: reactRouter },
  { has: remix('2.0.0'), entries: reactRouter },
  { has: remix('2'), entries: reactRouter },
  { has: ['@tanstack/react-router@1.120.0', ...react18], entries: tanstack },
  { has: [...newest('@tanstack/react-router'), ...react19], entries: tanstack },
  { has: ['vue@3.4.0', 'vue-router@4.2.0'], entries: vueRouter },
  { has: newest('vue', 'vue-router'), entries: vueRouter },
]

/** Versions in between that many apps are on. */
export const BETWEEN: readonly Stack[] = [
  { has: ['nuxt@3.21'], entries: nuxt },
  { has: ['next@15.5', ...react19], entries: next },
  { has: ['next@16.2', ...react19], entries: next },
  { has: ['react-router-dom@6', ...react18], entries: reactRouter },
  { has: ['react-router@7.9', ...react19], entries: reactRouter },
  { has: ['@tanstack/react-router@1.140', ...react19], entries: tanstack },
  { has: ['vue@3.4', 'vue-router@4.3'], entries: vueRouter },
]
