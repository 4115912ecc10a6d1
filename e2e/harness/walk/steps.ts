import { AFTER_POST } from '../../shared/detours.ts'
import type { WalkFeature } from '../target.ts'
import type { Fault } from './faults.ts'
import type { User } from './user.ts'

export interface Kind {
  /** How often it is chosen, against the others. Faults have none: a walk of their own has each of them once. */
  readonly weight: number
  readonly needs?: WalkFeature
  /** Says that it is taken only when the app is at rest. */
  readonly restsFirst?: boolean
  /** Says that errors in the console and loads of a document are to be expected while it is taken. */
  readonly isFault?: boolean
  readonly take: (user: User) => Promise<void>
}

const fault = (name: Fault): Kind => ({
  weight: 0,
  restsFirst: true,
  isFault: true,
  take: (user) => user.meetFault(name),
})

/** The kinds of step. Only writes with `shallow: false` change `c`, so the loader's `c` is always the address's. */
export const KINDS = {
  turn: { weight: 6, take: (user) => user.turnPage({ history: 'push', shallow: false }) },
  'turn-shallow': { weight: 2, take: (user) => user.turnPage({ history: 'push' }) },
  tick: { weight: 2, take: (user) => user.toggle('c', 'red', { shallow: false }) },
  'tick-push': { weight: 1, take: (user) => user.toggle('c', 'blue', { history: 'push', shallow: false }) },
  type: { weight: 2, take: (user) => user.type('Search') },
  'type-debounced': { weight: 2, take: (user) => user.type('Debounced') },
  'set-kept': { weight: 1, take: (user) => user.write('lang', ['fr']) },
  'set-remembered': { weight: 1, take: (user) => user.write('status', ['open']) },
  // Going Back is awaited, as the docs ask: a browser may let it overtake a navigation that starts meanwhile.
  dialog: { weight: 2, restsFirst: true, take: (user) => user.toggleDialog() },
  peek: { weight: 1, restsFirst: true, take: (user) => user.toggleDialog().then(() => user.toggleDialog()) },

  'link-href': { weight: 1, take: (user) => user.follow('No filters') },
  link: { weight: 3, take: (user) => user.follow('To walk') },
  'link-away': { weight: 1, take: (user) => user.follow('To item') },
  push: { weight: 1, take: (user) => user.navigate('/walk?c=green') },
  replace: { weight: 1, take: (user) => user.navigate('/walk?page=8', { replace: true }) },
  redirect: { weight: 1, needs: 'loader', take: (user) => user.navigate('/walk?detour=here') },
  'redirect-away': { weight: 1, needs: 'loader', take: (user) => user.navigate('/walk?detour=away') },

  post: { weight: 1, needs: 'action', take: (user) => user.post('Post') },
  'post-away': { weight: 1, needs: 'action', take: (user) => user.post('Post and leave', AFTER_POST) },
  fetch: { weight: 1, needs: 'action', take: (user) => user.post('Fetch') },
  'fetch-away': { weight: 1, needs: 'action', take: (user) => user.post('Fetch and leave', AFTER_POST) },

  back: { weight: 6, take: (user) => user.traverse(-1) },
  forward: { weight: 2, take: (user) => user.traverse(1) },
  // Routers log the requests that a reload breaks off, and some then load another document.
  reload: { weight: 1, restsFirst: true, take: (user) => user.reload() },

  'fault-404': fault('404'),
  'fault-500': fault('500'),
  'fault-drop': fault('drop'),
  'fault-deployment': fault('deployment'),
} satisfies Record<string, Kind>

export type KindName = keyof typeof KINDS
