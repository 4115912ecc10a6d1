import type { Monoid } from 'fp-ts/lib/Monoid.js'

/**
 * Concatenates the items in order, as a balanced tree. A fold from the left would take quadratic time for arrays, and
 * for functions such as `IO` would overflow the stack.
 */
export function combineAll<M>(M: Monoid<M>, items: readonly M[]): M {
  if (items.length <= 1) return items.length === 1 ? (items[0] as M) : M.empty
  const middle = items.length >> 1
  return M.concat(combineAll(M, items.slice(0, middle)), combineAll(M, items.slice(middle)))
}
