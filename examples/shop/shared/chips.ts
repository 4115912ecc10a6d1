import type { Update } from '@querent/core'
import { priceRange } from './labels.ts'
import { shop, type ShopState } from './schema.ts'

export interface Chip {
  readonly label: string
  readonly remove: Update
}

/** The filters in force, each with the update that lifts it. */
export function chipsOf({ q, brand, size, price, inStock }: ShopState): Chip[] {
  const chips: Chip[] = []
  if (q.trim()) chips.push({ label: `“${q.trim()}”`, remove: shop.reset('q') })
  // A link may name the same value twice.
  for (const name of new Set(brand)) chips.push({ label: name, remove: shop.toggle('brand', name, false) })
  for (const eu of new Set(size)) chips.push({ label: `Size ${eu}`, remove: shop.toggle('size', eu, false) })
  if (price.min !== null || price.max !== null) chips.push({ label: priceRange(price), remove: shop.reset('price') })
  if (inStock) chips.push({ label: 'In stock', remove: shop.reset('inStock') })
  return chips
}
