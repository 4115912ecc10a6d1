import { check } from '../../errors/development.ts'
import { anyOf } from '../../errors/messages.ts'
import { innerOf, isBlank, isEmptied, isSameValue, tidied } from '../field.ts'
import type { CollectionOptions, Definition, Field } from '../field.ts'
import type { Report } from '../place.ts'
import { isObject, own } from '../objects.ts'
import { findChoice } from './choice.ts'
import { list } from './list.ts'
import { attemptRead } from './part.ts'
import { scalar } from './scalar.ts'

/** For each column, its operators, each with the field of its operand, or `null` if it takes none. */
type Columns = Readonly<Record<string, Readonly<Record<string, Field<unknown> | null>>>>

/** One item of `conditions`, for any of these columns and their operators. */
type ConditionOn<Of extends Columns> = {
  [By in keyof Of & string]: {
    [Op in keyof Of[By] & string]: {
      readonly by: By
      readonly op: Op
      readonly value: Of[By][Op] extends Field<infer T> ? NonNullable<T> : null
    }
  }[keyof Of[By] & string]
}[keyof Of & string]

/** The options of `conditions`. */
export interface ConditionsOptions<T> extends CollectionOptions<readonly T[]> {
  /** What stands between a column, its operator and the operand: a colon, unless given. */
  readonly separator?: string | undefined
}

/** One item of any `conditions`. A schema's own state has a narrower type, by column and operator. */
export interface Condition {
  readonly by: string
  readonly op: string
  /** The operand, or `null` if the operator takes none. */
  readonly value: unknown
}

/**
 * A data grid's operator filters, `[]` by default. An invalid condition is dropped alone, and one whose operand has not
 * been typed yet is left out.
 *
 * @example
 * const orders = defineSchema({ filter: conditions({ total: { gt: number() }, note: { has: text(), empty: null } }) })
 * orders.read('filter=total:gt:100').filter // => [{ by: 'total', op: 'gt', value: 100 }]
 * orders.read('filter=note:empty').filter // => [{ by: 'note', op: 'empty', value: null }]
 */
export function conditions<const Of extends Columns>(
  columns: Of,
  options?: ConditionsOptions<NoInfer<ConditionOn<Of>>>,
): Field<readonly ConditionOn<Of>[]>
// @__NO_SIDE_EFFECTS__
export function conditions(columns: Columns, options: ConditionsOptions<Condition> = {}): Field<unknown> {
  const { separator = ':', ...listOptions } = options
  check('separator', separator)
  check('conditions', columns, separator)
  const operands = new Map(Object.entries(columns).map(([by, operators]) => [by, operandsOf(by, operators)]))
  const item = condition(operands, separator)
  const items = list<Condition>(item, listOptions)['~field']

  function isUnfinished(given: unknown): boolean {
    const operand = operandOf(operands, given)
    return !!operand && isBlankOperand(operand, (given as Condition).value)
  }

  return {
    '~field': {
      ...items,
      expected: `an array in which each item is ${item['~field'].expected}`,
      tidy: (given) => items.tidy!(Array.isArray(given) ? given.filter((item) => !isUnfinished(item)) : given),
    },
  }
}

/** By column and then operator: the operand's definition, or `null` if there is no operand. */
type Operands = ReadonlyMap<string, ReadonlyMap<string, Definition<unknown> | null>>

function operandsOf(by: string, operators: Columns[string]): ReadonlyMap<string, Definition<unknown> | null> {
  return new Map(
    Object.entries(operators).map(([op, field]) => {
      const operand = field === null ? null : innerOf(field, `conditions.${by}.${op}`)
      if (operand) check('oneText', operand, `conditions.${by}.${op}`)
      return [op, operand]
    }),
  )
}

/** `undefined` if this is not a condition with a known column and operator. */
function operandOf(operands: Operands, given: unknown): Definition<unknown> | null | undefined {
  return isObject(given) ? operands.get(own(given, 'by') as string)?.get(own(given, 'op') as string) : undefined
}

function isBlankOperand(operand: Definition<unknown>, value: unknown): boolean {
  try {
    return isEmptied(value) || !!operand.clears?.(value) || operand.write(value).every(isBlank)
  } catch {
    // What cannot be written goes on to be refused.
    return false
  }
}

/** The field of one condition: `total:gt:100`, or `note:empty`. */
function condition(operands: Operands, separator: string): Field<Condition> {
  const columns = [...operands.keys()]
  const quoted = (...parts: string[]): string => JSON.stringify(parts.join(separator))

  function decode(text: string, report: Report): Condition | undefined {
    const [column = '', operator = '', ...rest] = text.split(separator)
    const by = findChoice(columns, column)
    if (by === undefined) return report(text, `a column that is ${anyOf(columns)}`)
    const operators = operands.get(by)!
    const op = findChoice([...operators.keys()], operator)
    if (op === undefined) return report(text, `an operator after ${quoted(by, '')}, ${anyOf([...operators.keys()])}`)

    const operand = operators.get(op)
    const given = rest.join(separator)
    if (!operand) {
      return isBlank(given) ? Object.freeze({ by, op, value: null }) : report(text, `nothing after ${quoted(by, op)}`)
    }
    const refuse = (expected: string): undefined => report(text, `${expected} after ${quoted(by, op, '')}`)
    if (rest.length === 0) return refuse(operand.expected)
    // A blank operand is absent, as a blank value is.
    if (isBlank(given)) return undefined
    const { value, refusal } = attemptRead(operand, [given])
    if (refusal) return refuse(refusal)
    return value == null || isBlankOperand(operand, value) ? undefined : Object.freeze({ by, op, value })
  }

  function encode(given: Condition): string {
    const operand = operandOf(operands, given)
    return [given.by, given.op, ...(operand ? operand.write(given.value) : [])].join(separator)
  }

  function same(a: Condition | null, b: unknown): boolean {
    if (!a || !isObject(b) || a.by !== own(b, 'by') || a.op !== own(b, 'op')) return false
    return isSameValue(operandOf(operands, a) ?? {}, a.value, own(b, 'value'))
  }

  /** Changes the operand, and drops what else a grid keeps in a filter: an `id`, or the operand of an earlier operator. */
  function mapOperand(given: unknown, change: (operand: Definition<unknown>, value: unknown) => unknown): unknown {
    const operand = operandOf(operands, given)
    if (operand === undefined) return given
    const { by, op, value } = given as Condition
    return { by, op, value: operand && change(operand, value) }
  }

  return scalar<Condition>({
    expected: '{ by, op, value }, with a value of the type that its operator takes',
    decode,
    encode,
    same,
    tidy: (given) => mapOperand(given, tidied),
    readParts: mapOperand,
  })
}
