import { defineSchema, instant } from '@querent/core/schema'

// While a year is typed it is 2, 20 and 202. `min` keeps those out of the link.
export const log = defineSchema({ since: instant({ min: new Date('2000-01-01') }) })

export const fromInput = (text: string) => (text ? new Date(text) : null)

export function toInput(moment: unknown): string {
  if (!(moment instanceof Date)) return ''
  const pad = (part: number, length = 2) => String(part).padStart(length, '0')
  const day = `${pad(moment.getFullYear(), 4)}-${pad(moment.getMonth() + 1)}-${pad(moment.getDate())}`
  return `${day}T${pad(moment.getHours())}:${pad(moment.getMinutes())}`
}
