import { keep, remember } from '@querent/core/extensions'
import { defineSchema, text } from '@querent/core/schema'
import { shelf } from './schema.ts'

const memory = {
  // With no router, a path has its base.
  path: (path: string) => /\/(walk|server)$/.test(path),
  name: 'remembered',
  storage: () => sessionStorage,
}

/**
 * Every app's store has these. They touch no name but `lang`, `team`, `since` and `until` and, on the walk's page,
 * `status`, `color` and `sheet`.
 */
export default [
  keep('lang', 'team'),
  keep(defineSchema({ since: text(), until: text() })),
  remember(defineSchema({ status: text() }), memory),
  remember(shelf, { ...memory, keys: ['color', 'sheet'], sticky: true }),
]
