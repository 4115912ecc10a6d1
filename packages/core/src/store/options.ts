import type { WriteOptions } from './types.ts'

/** `options` over `defaults`. An option that is `undefined` is one that was not given. */
export function withDefaults(options: WriteOptions | undefined, defaults: WriteOptions | undefined): WriteOptions {
  return {
    history: options?.history ?? defaults?.history,
    debounce: options?.debounce ?? defaults?.debounce,
    scroll: options?.scroll ?? defaults?.scroll,
    shallow: options?.shallow ?? defaults?.shallow,
  }
}
