export { hookArguments } from './arguments.ts'
export { defaultStore } from './default-store.ts'
export { differsFrom, selectSettled, type Settled } from './settled.ts'
export { createView, type Change, type Source, type View } from './view.ts'
