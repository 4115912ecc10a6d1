import type { Schema } from '../../schema/index.ts'
import type { WriteOptions } from '../../store/index.ts'

/**
 * Tells `useSearchParams(schema, options?)` from `useSearchParams(options?)`.
 *
 * @example
 * hookArguments({ history: 'push' }) // => { options: { history: 'push' } }
 */
export function hookArguments<State>(
  first?: Schema<State> | WriteOptions,
  options?: WriteOptions,
): { readonly schema?: Schema<State>; readonly options: WriteOptions | undefined } {
  return first && '~select' in first ? { schema: first, options } : { options: first }
}
