import { detourOf } from '../../../../shared/detours.ts'

export default defineNuxtRouteMiddleware((to) => {
  const detour = detourOf(to.query['detour'])
  return detour ? navigateTo(detour) : undefined
})
