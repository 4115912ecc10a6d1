import { isEmptied, type Definition } from '../../schema/field.ts'

type Shape = Exclude<Definition<unknown>['shape'], 'record'>

/** Whether a cell passes a filter from a field of this shape. A cell that holds an array passes if an item does. */
export function matches(shape: Shape, cell: unknown, filter: unknown): boolean {
  if (Array.isArray(cell)) {
    // An item is a whole value, so the tag `red` is not found in `tired`.
    return cell.some((item) => (shape ? matches(shape, item, filter) : isEqual(item, filter)))
  }
  if (shape === 'range') return isBetween(cell, filter as readonly unknown[])
  if (shape === 'list') return (filter as readonly unknown[]).some((item) => isEqual(cell, item))
  if (typeof cell === 'string' && typeof filter === 'string') return cell.toLowerCase().includes(filter.toLowerCase())
  return isEqual(cell, filter)
}

function isBetween(cell: unknown, [min, max]: readonly unknown[]): boolean {
  // As in the table's own range, ends that are the wrong way round change places.
  const [low, high] = compare(min, max) > 0 ? [max, min] : [min, max]
  return (low === null || compare(cell, low) >= 0) && (high === null || compare(cell, high) <= 0)
}

function isEqual(cell: unknown, value: unknown): boolean {
  return compare(cell, value) === 0
}

/**
 * Compares a cell with a filter's value, after converting the cell to the value's type. `NaN` if that is impossible.
 */
function compare(cell: unknown, value: unknown): number {
  if (isEmptied(cell) || value === null || (cell instanceof Date && Number.isNaN(cell.getTime()))) return NaN
  if (value instanceof Date) return new Date(cell as Date).getTime() - value.getTime()
  if (typeof value === 'number') return Number(cell) - value
  const wanted = String(value)
  const text = textOf(cell, wanted)
  if (text === wanted) return 0
  return text < wanted ? -1 : 1
}

const DAY = /^\d{4}-\d\d-\d\d$/

/**
 * A cell as text, cut to its day if `wanted` is a day. A `Date` is taken in UTC, so that a server and a browser agree.
 */
function textOf(cell: unknown, wanted: string): string {
  const text = cell instanceof Date ? cell.toISOString() : String(cell)
  return DAY.test(wanted) ? text.slice(0, wanted.length) : text
}
