import { BRANDS, catalogue, SIZES, type Brand, type Product } from './catalogue.ts'
import type { ShopState } from './schema.ts'

const PAGE_SIZE = 10

export interface FacetOption<T> {
  readonly value: T
  /** How many products have this value and pass every other filter. */
  readonly count: number
}

export interface Results {
  /** Those of the page shown. */
  readonly products: readonly Product[]
  readonly total: number
  /** The page asked for, or the last one if there are fewer. */
  readonly page: number
  readonly pageCount: number
  readonly brands: readonly FacetOption<Brand>[]
  readonly sizes: readonly FacetOption<number>[]
}

/** What a real shop would ask its server. */
export function search(state: ShopState): Results {
  const found = matching(state).toSorted(comparing(state.sort))
  const pageCount = Math.max(1, Math.ceil(found.length / PAGE_SIZE))
  const page = Math.min(state.page, pageCount)
  return {
    products: found.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE),
    total: found.length,
    page,
    pageCount,
    brands: BRANDS.map((value) => ({ value, count: matching({ ...state, brand: [value] }).length })),
    sizes: SIZES.map((value) => ({ value, count: matching({ ...state, size: [value] }).length })),
  }
}

function matching({ q, brand, size, price, inStock }: ShopState): Product[] {
  const words = q.toLowerCase().split(/\s+/)
  return catalogue.filter(
    (product) =>
      (brand.length === 0 || brand.includes(product.brand)) &&
      (size.length === 0 || product.sizes.some((available) => size.includes(available))) &&
      product.price >= (price.min ?? 0) &&
      product.price <= (price.max ?? Infinity) &&
      (product.inStock || !inStock) &&
      words.every((word) => searchText(product).includes(word)),
  )
}

function searchText({ name, brand, colour, kind }: Product): string {
  return `${name} ${brand} ${colour} ${kind}`.toLowerCase()
}

function comparing(sort: ShopState['sort']): (a: Product, b: Product) => number {
  return (a, b) => {
    const decider = sort.find(({ by }) => a[by] !== b[by])
    if (!decider) return 0
    const ascending = a[decider.by] < b[decider.by] ? -1 : 1
    return decider.direction === 'asc' ? ascending : -ascending
  }
}
