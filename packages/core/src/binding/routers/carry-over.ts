import { format } from '../../params/index.ts'
import { changedNames, overlay } from '../../store/names.ts'
import { readQuery } from '../../store/query.ts'

/**
 * Applies the changes between the queries `from` and `to` to a third query, `onto`, name by name.
 *
 * @example
 * carryOver('tab=a', 'tab=a&q=x', 'tab=b') // => 'tab=b&q=x'
 */
export function carryOver(from: string, to: string, onto: string): string {
  const wanted = readQuery(to)
  return format(overlay(readQuery(onto), wanted, changedNames(readQuery(from), wanted)))
}
