import { empty } from '@querent/core'
import type { Product } from './product.ts'
import { details, shop, type ShopState } from './schema.ts'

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

/** For TanStack Query. Offline, it would wait in silence: this way it reports a failure, and asks again once online. */
export const QUERY_CONFIG = {
  defaultOptions: { queries: { retry: false, networkMode: 'always', refetchOnReconnect: true } },
} as const

export function fetchResults(state: ShopState): Promise<Results> {
  return get(`/api/products?${empty.pipe(shop.set(state))}`)
}

/** Gives `null` if no product has this name. */
export function fetchProduct(product: string): Promise<Product | null> {
  return get(`/api/product?${empty.pipe(details.set({ product }))}`)
}

async function get<T>(url: string): Promise<T> {
  const response = await fetch(url).catch((cause) => {
    throw new Error('The server is out of reach. Are you offline?', { cause })
  })
  if (!response.ok) throw new Error(`The server answered ${response.status}`)
  return response.json()
}
