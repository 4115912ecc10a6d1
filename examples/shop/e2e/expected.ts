import { catalogue } from '../api/catalogue.ts'
import type { Product } from '../shared/product.ts'

// What the pages should show, worked out from the catalogue alone: no schema, no library, none of the shop's logic.

export type Rule = (product: Product) => boolean

export const inStock: Rule = (product) => product.inStock

export function brand(...names: string[]): Rule {
  return (product) => names.includes(product.brand)
}

export function size(...wanted: number[]): Rule {
  return (product) => wanted.some((eu) => product.sizes[0]! <= eu && eu <= product.sizes.at(-1)!)
}

export function costs(min: number, max = Infinity): Rule {
  return (product) => min <= product.price && product.price <= max
}

export function where(...rules: Rule[]): Product[] {
  return catalogue.filter((product) => rules.every((rule) => rule(product)))
}
