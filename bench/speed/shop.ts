import { boolean, defineSchema, integer, list, oneOf, text, type Schema } from '@querent/core/schema'

export interface State {
  readonly q: string
  readonly brand: readonly string[]
  readonly size: readonly number[]
  readonly stock: boolean
  readonly view: 'grid' | 'list'
  readonly page: number
}

export const shop: Schema<State> = defineSchema({
  q: text({ default: '' }),
  brand: list(text()),
  size: list(integer()),
  stock: boolean({ default: false }),
  view: oneOf(['grid', 'list'], { default: 'grid' }),
  page: integer({ default: 1 }),
})
