import type { Product } from './catalogue.ts'
import type { ShopState } from './schema.ts'

export function priceRange({ min, max }: ShopState['price']): string {
  if (min === null) return `Up to €${max}`
  return max === null ? `From €${min}` : `€${min} to €${max}`
}

export function productCount(count: number): string {
  return count === 1 ? '1 product' : `${count} products`
}

export function productDetails({ colour, kind, sizes }: Product): string {
  return `${colour} ${kind} · ${sizes[0]}–${sizes.at(-1)}`
}
