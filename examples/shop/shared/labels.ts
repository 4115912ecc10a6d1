import type { ActiveFilter, StateOf } from '@querent/core/schema'
import type { Product } from './product.ts'
import type { filters, ShopState } from './schema.ts'

export const PRICE_ENDS = [
  { end: 'min', label: 'Min' },
  { end: 'max', label: 'Max' },
] as const

const euros = (amount: number | null) => `€${Number.isInteger(amount) ? amount : amount?.toFixed(2)}`

export function chipLabel({ key, value }: ActiveFilter<StateOf<typeof filters>>): string {
  if (key === 'q') return `“${value}”`
  if (key === 'brand') return value
  if (key === 'size') return `Size ${value}`
  if (key === 'inStock') return 'In stock'
  if (value.min === null) return `Up to ${euros(value.max)}`
  return value.max === null ? `From ${euros(value.min)}` : `${euros(value.min)} to ${euros(value.max)}`
}

/** What to say under the price boxes, if anything. */
export function priceHint({ min, max }: ShopState['price'], error: string | undefined): string | undefined {
  if (error) return 'Write it like 1000 or 79.50'
  return min !== null && max !== null && min > max ? 'Min is above max' : undefined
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
