import type { ShopState } from '~~/shared/shop'
import { API } from '../../../origins'

/** Hands the state, as Nuxt's route read it, to the server that counts requests and holds them. */
export function findProducts(state: ShopState): Promise<{ name: string }[]> {
  return $fetch(`${API}/already-read`, { method: 'POST', body: state })
}
