import { check } from '../../errors/development.ts'
import type { Schema, SchemaWith } from '../../schema/index.ts'
import type { WriteOptions } from '../../store/index.ts'

/**
 * Tells `useSearchParams(schema, options?)` from `useSearchParams(options?)`.
 *
 * @example
 * hookArguments({ history: 'push' }) // => { options: { history: 'push' } }
 */
export function hookArguments<State, Options extends object = WriteOptions>(
  first?: SchemaWith<State> | NoInfer<Options>,
  options?: NoInfer<Options>,
): { readonly schema?: Schema<State>; readonly options: Options | undefined } {
  check('schemaOrOptions', first)
  return first && '~select' in first ? { schema: first as Schema<State>, options } : { options: first }
}
