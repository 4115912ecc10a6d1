import { format } from '../../params/index.ts'
import { changedNames, overlay } from '../../store/names.ts'
import { readQuery } from '../../store/query.ts'

/**
 * The query `onto`, with the names that changed between `from` and `to` as they are in `to`.
 *
 * @example
 * carryOver('tab=a', 'tab=a&q=x', 'tab=b') // => 'tab=b&q=x'
 */
export function carryOver(from: string, to: string, onto: string): string {
  const wanted = readQuery(to)
  return format(overlay(readQuery(onto), wanted, changedNames(readQuery(from), wanted)))
}
