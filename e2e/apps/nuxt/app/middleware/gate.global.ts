import { probe } from '../../../../shared/probe.ts'

export default defineNuxtRouteMiddleware(async (to) => {
  await probe.gate.pass()
  return !probe.refuses(to.fullPath)
})
