import { defineSchema, integer, list, oneOf, text } from '../index.ts'

const shop = defineSchema({ q: text(), view: oneOf(['grid', 'rows'], { default: 'grid' }), size: list(integer()) })

export const state = shop.read('')
