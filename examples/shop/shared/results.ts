import { empty } from '@querent/core'
import type { Product } from './product.ts'
import { shop, type ShopState } from './schema.ts'

/** For each value of a facet, how many products have it and pass every other filter. */
export type Counts = Readonly<Record<string | number, number>>

export interface Results {
  /** Those of the page shown. */
  readonly products: readonly Product[]
  readonly total: number
  readonly askedPage: number
  /** The page asked for, or the last one if there are fewer. */
  readonly page: number
  readonly pageCount: number
  readonly brands: Counts
  readonly sizes: Counts
}

export async function fetchResults(state: ShopState): Promise<Results> {
  const response = await fetch(`/api/products?${empty.pipe(shop.set(state))}`)
  if (!response.ok) throw new Error(`The server answered ${response.status}`)
  return response.json()
}
