import { empty } from '@querent/core'
import { shop, type ShopState } from './shop'

export interface Results {
  rows: { name: string; brand: string; price: number }[]
  pages: number
}

export async function fetchProducts(state: ShopState): Promise<Results> {
  const response = await fetch(`/api/products?${empty.pipe(shop.set(state))}`)
  if (!response.ok) throw new Error(`The server answered ${response.status}`)
  return response.json()
}
