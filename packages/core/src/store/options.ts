import { check } from '../errors/development.ts'
import type { KeyOptions, Recorder } from '../params/recorder.ts'
import type { WriteOptions } from '../params/write-options.ts'

/** Write options with every default filled in. The rules see no others. */
export type ResolvedOptions = KeyOptions & {
  readonly [Name in keyof WriteOptions]-?: Exclude<WriteOptions[Name], undefined>
}

export const DEFAULT_OPTIONS: ResolvedOptions = {
  history: 'replace',
  debounce: 0,
  scroll: false,
  shallow: true,
  back: false,
}

/** An update's options: the call's, over those that the changed keys have `asked` for, over the store's. */
export function resolveOptions(
  call: WriteOptions | undefined,
  asked: Recorder['asked'],
  store: WriteOptions,
): ResolvedOptions {
  const options = withDefaults(withDefaults(chooseOptions(call, asked), store), DEFAULT_OPTIONS) as ResolvedOptions
  const { history, debounce } = options
  if (history !== 'replace' || debounce !== 0) check('writeOptions', options)
  return { ...options, debounce: Math.max(debounce, 0) || 0, closes: asked.some((key) => key?.closes) }
}

/** `options` over `defaults`. An option that is `undefined` is one that was not given. */
export function withDefaults(options: WriteOptions | undefined, defaults: WriteOptions | undefined): WriteOptions {
  return {
    history: options?.history ?? defaults?.history,
    debounce: options?.debounce ?? defaults?.debounce,
    scroll: options?.scroll ?? defaults?.scroll,
    shallow: options?.shallow ?? defaults?.shallow,
    back: options?.back ?? defaults?.back,
  }
}

/** The call's options, over those that the changed keys have `asked` for, over the hook's. */
export function chooseOptions(
  call: WriteOptions | undefined,
  asked: Recorder['asked'],
  hook?: WriteOptions,
): WriteOptions {
  const keys = asked.map((key) => withDefaults(key, hook))
  return withDefaults(call, keys.length > 0 ? keys.reduce(combine) : hook)
}

/**
 * Merges the options of two updates or keys that share a write. A push, a scroll, `shallow: false`, `back` and the
 * shorter debounce win. If neither asks for one of these and one leaves the option unset, it stays unset, so that the
 * store's default applies.
 */
export function combine<Options extends WriteOptions>(a: Options, b: Options): Options
export function combine(a: KeyOptions, b: KeyOptions): KeyOptions {
  return {
    history: prefer('push', a.history, b.history),
    debounce: shorter(a.debounce, b.debounce),
    scroll: prefer(true, a.scroll, b.scroll),
    shallow: prefer(false, a.shallow, b.shallow),
    back: prefer(true, a.back, b.back),
    closes: a.closes || b.closes,
  }
}

function prefer<T>(winner: T, a: T | undefined, b: T | undefined): T | undefined {
  if (a === winner || b === winner) return winner
  return a === b ? a : undefined
}

function shorter(a: number | undefined, b: number | undefined): number | undefined {
  return a === undefined || b === undefined ? prefer(0, a, b) : Math.min(a, b)
}
