import { shop } from '~~/shared/shop'

export default defineEventHandler(async (event) => {
  const state = await getValidatedQuery(event, shop.read)
  return findProducts(state)
})
