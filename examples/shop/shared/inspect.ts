import { format, type SearchParams } from '@querent/core'
import type { ShopState } from './schema.ts'

/** The query as the address spells it, cut up for highlighting. */
export function queryTokens(params: SearchParams): { mark: string; name: string; value: string }[] {
  if (params.size === 0) return []
  return format(params)
    .split('&')
    .map((pair, index) => {
      const [name = ''] = pair.split('=')
      return { mark: index === 0 ? '?' : '&', name, value: pair.slice(name.length) }
    })
}

/** Each field of the state as source code. */
export function stateLines(state: ShopState): { key: string; code: string }[] {
  return Object.entries(state).map(([key, value]) => ({ key, code: toCode(value) }))
}

function toCode(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(toCode).join(', ')}]`
  if (typeof value !== 'object' || value === null) return JSON.stringify(value)
  const members = Object.entries(value).map(([key, member]) => `${key}:\u00a0${toCode(member)}`)
  return `{\u00a0${members.join(', ')}\u00a0}`
}
