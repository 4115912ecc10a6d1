import { probe } from '../../../../shared/probe.ts'
import { asksForReport, REPORT } from '../../../../shared/report.ts'
import { filters } from '../../../../shared/schema.ts'

export default defineNuxtRouteMiddleware(async (to) => {
  await probe.gate.pass()
  if (asksForReport(filters.read(to.fullPath))) return navigateTo(REPORT, { external: true })
  return !probe.refuses(to.fullPath)
})
