import type { Product } from './product.ts'
import type { ShopState } from './schema.ts'

export const PRICE_ENDS = [
  { end: 'min', label: 'Min' },
  { end: 'max', label: 'Max' },
] as const

export function priceRange({ min, max }: ShopState['price']): string {
  if (min === null) return `Up to €${max}`
  return max === null ? `From €${min}` : `€${min} to €${max}`
}

export function productCount(count: number): string {
  return count === 1 ? '1 product' : `${count} products`
}

export function facetLabel(value: string | number, count: number | undefined): string {
  return count === undefined ? String(value) : `${value}, ${productCount(count)}`
}

export function productDetails({ colour, kind, sizes }: Product): string {
  return `${colour} ${kind} · ${sizes[0]}–${sizes.at(-1)}`
}

export function productFacts(product: Product): { term: string; text: string }[] {
  return [
    { term: 'Brand', text: product.brand },
    { term: 'Style', text: `${product.colour} ${product.kind}` },
    { term: 'Sizes', text: product.sizes.join(', ') },
    { term: 'Rating', text: `${product.rating.toFixed(1)} of 5` },
    { term: 'Price', text: `€${product.price}, ${product.inStock ? 'in stock' : 'sold out'}` },
  ]
}
