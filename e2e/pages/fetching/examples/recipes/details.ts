import { defineSchema, integer } from '@querent/core/schema'

export const details = defineSchema({ item: integer() }, { writes: { item: { history: 'push', back: true } } })
