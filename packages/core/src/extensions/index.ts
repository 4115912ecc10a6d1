export type { Extension } from '../store/index.ts'
export { keep, type KeepOptions } from './keep.ts'
export { log } from './log.ts'
export { remember, type RememberOptions } from './remember.ts'
