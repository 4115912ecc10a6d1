import { defineSchema, integer, list, text, type StateOf } from '@querent/core/schema'

/** What loaders and servers read. This file is safe to import in a server component. */
export const filters = defineSchema({ page: integer({ default: 1 }), c: list(text()) })

export type Filters = StateOf<typeof filters>

export const widths = defineSchema({ width: integer({ min: 10, default: 10 }) })
