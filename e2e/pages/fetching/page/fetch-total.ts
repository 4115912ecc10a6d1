import { empty } from '@querent/core'
import type { StateOf } from '@querent/core/schema'
import { shop } from '../examples/recipes/shop.ts'

export async function fetchTotal(state: StateOf<typeof shop>): Promise<number> {
  const response = await fetch(`/api/total?${empty.pipe(shop.set(state))}`)
  return response.json()
}
