import { defineSchema, integer, list, text, type StateOf } from '@querent/core/schema'

/** What loaders and servers read. This file is safe to import in a server component. */
export const filters = defineSchema({ page: integer({ default: 1 }), c: list(text()) })

export type Filters = StateOf<typeof filters>

/** `lang` is kept, and the other keys are remembered: see extensions.ts. */
export const shelf = defineSchema({
  lang: text({ default: 'en' }),
  color: text({ default: '' }),
  sheet: integer({ default: 1 }),
})

export type Shelf = StateOf<typeof shelf>

export const widths = defineSchema({ width: integer({ min: 10, default: 10 }) })
