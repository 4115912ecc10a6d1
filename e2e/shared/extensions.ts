import { keep, remember } from '@querent/core/extensions'
import { defineSchema, text } from '@querent/core/schema'

/** Every app's store has these. They touch no name but `lang`, `team` and, on the walk's page, `status`. */
export default [
  keep('lang', 'team'),
  remember(defineSchema({ status: text() }), {
    // With no router, a path has its base.
    path: (path) => /\/(walk|server)$/.test(path),
    name: 'remembered',
    storage: () => sessionStorage,
  }),
]
