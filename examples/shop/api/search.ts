import { BRANDS, SIZES, type Product } from '../shared/product.ts'
import type { Results } from '../shared/results.ts'
import type { ShopState } from '../shared/schema.ts'
import { catalogue } from './catalogue.ts'

const PAGE_SIZE = 10

export function search(state: ShopState): Results {
  const found = matching(state).toSorted(comparing(state.sort))
  const pageCount = Math.max(1, Math.ceil(found.length / PAGE_SIZE))
  const page = Math.min(state.page, pageCount)
  return {
    products: found.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE),
    total: found.length,
    askedPage: state.page,
    page,
    pageCount,
    brands: Object.fromEntries(BRANDS.map((name) => [name, matching({ ...state, brand: [name] }).length])),
    sizes: Object.fromEntries(SIZES.map((eu) => [eu, matching({ ...state, size: [eu] }).length])),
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
