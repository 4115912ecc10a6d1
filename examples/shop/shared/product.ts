export const BRANDS = ['Brackle', 'Cairnly', 'Fellwick', 'Marlo', 'Norvane', 'Ostrel', 'Tarnby', 'Wendow'] as const
export const SIZES = [36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47] as const

export type Brand = (typeof BRANDS)[number]
export type Size = (typeof SIZES)[number]

export interface Product {
  /** No two products share a name. */
  readonly name: string
  readonly brand: Brand
  readonly kind: string
  readonly colour: string
  readonly sizes: readonly Size[]
  /** In whole euros. */
  readonly price: number
  readonly rating: number
  readonly inStock: boolean
  /** A symbol in shoes.svg, and the paint for it. */
  readonly shape: string
  readonly paint: string
}
