import { format } from '../params/index.ts'
import { changedNames, overlay } from '../store/names.ts'
import { readQuery } from '../store/query.ts'

/**
 * The query `onto`, with the names that changed between `from` and `to` as they are in `to`.
 *
 * @example
 * carryOver('tab=a', 'tab=a&q=x', 'tab=b') // => 'tab=b&q=x'
 */
export function carryOver(from: string, to: string, onto: string): string {
  const read = (query: string) => readQuery({ path: '', query })
  return format(overlay(read(onto), read(to), changedNames(read(from), read(to))))
}
