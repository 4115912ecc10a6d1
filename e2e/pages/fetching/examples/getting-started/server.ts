import { BRANDS, shop } from './shop'

const PRODUCTS = BRANDS.flatMap((brand, b) =>
  ['Trail', 'Road', 'Boot', 'Sandal'].map((kind, k) => ({ name: `${kind} ${b + 1}`, brand, price: 60 + 30 * k + b })),
)

export function GET(request: Request): Response {
  const { q, brand, price, sort, page } = shop.read(request)
  const found = PRODUCTS.filter(
    (product) =>
      product.name.toLowerCase().includes(q.toLowerCase()) &&
      (brand.length === 0 || brand.includes(product.brand)) &&
      product.price >= (price?.min ?? 0) &&
      product.price <= (price?.max ?? Infinity),
  )
  if (sort[0]) {
    const { by, direction } = sort[0]
    found.sort((a, b) => (Number(a[by] > b[by]) - Number(a[by] < b[by])) * (direction === 'asc' ? 1 : -1))
  }
  return Response.json({ rows: found.slice(page * 5 - 5, page * 5), pages: Math.ceil(found.length / 5) })
}
