import * as fc from 'fast-check'
import { URLSearchParams as Reference } from 'whatwg-url'
import * as querent from '../index.ts'
import { name, sized, value } from './arbitraries.ts'

export type Pairs = [string, string][]

/** An update, with the same change written plainly against the reference implementation. */
export interface Step {
  readonly update: querent.Update
  readonly model: (pairs: Pairs) => Pairs
  toString(): string
}

export const referenceParse = (text: string): Pairs => [...new Reference(text)]
export const referencePrint = (pairs: Pairs): string => new Reference(pairs).toString()

const text = (input: unknown): string => new Reference([['', input]]).get('')

const mutate = (change: (params: URLSearchParams) => void) => (pairs: Pairs) => {
  const params = new Reference(pairs)
  change(params)
  return [...params] as Pairs
}

const setAll = (key: string, values: readonly unknown[]) => (pairs: Pairs) => {
  const first = pairs.findIndex(([other]) => other === text(key))
  const rest = pairs.filter(([other]) => other !== text(key))
  return rest.toSpliced(first < 0 ? rest.length : first, 0, ...(values.map((item) => [text(key), text(item)]) as Pairs))
}

function step<Args extends unknown[]>(
  make: (...args: Args) => querent.Update,
  args: { [Index in keyof Args]: fc.Arbitrary<Args[Index]> },
  model: (...args: Args) => Step['model'],
): fc.Arbitrary<Step> {
  return fc.tuple<Args>(...args).map((values) => ({
    update: make(...values),
    model: model(...values),
    toString: () => `${make.name}(${values.map((item) => fc.stringify(item)).join(', ')})`,
  }))
}

const record = fc.dictionary(
  name.filter((key) => key.isWellFormed()),
  fc.oneof(value, fc.array(value, { maxLength: 3 }), fc.constantFrom(null, undefined)),
  { maxKeys: 4 },
)
const keepShorter = fc.nat(4).map((limit) => (item: string, key: string) => item.length + key.length * 2 <= limit)

export const anyStep: fc.Arbitrary<Step> = fc.oneof(
  step(querent.append, [name, value], (key, item) => mutate((params) => params.append(key, `${item}`))),
  step(querent.set, [name, fc.option(value)], (key, item) =>
    mutate((params) => (item === null ? params.delete(key) : params.set(key, `${item}`))),
  ),
  step(querent.sort, [], () => mutate((params) => params.sort())),
  step(querent.setAll, [name, sized(value)], setAll),
  step(querent.deleteAll, [name], (key) => mutate((params) => params.delete(key))),
  step(querent.deleteValue, [name, value], (key, item) => mutate((params) => params.delete(key, `${item}`))),
  step(querent.deleteOne, [name, value], (key, item) => (pairs) => {
    const first = pairs.findIndex((pair) => pair[0] === text(key) && pair[1] === text(item))
    return pairs.filter((_, index) => index !== first)
  }),
  step(querent.toggle, [name, value, fc.constantFrom(undefined, true, false)], (key, item, on) =>
    mutate((params) => {
      const present = params.has(key, `${item}`)
      if (!(on ?? !present)) params.delete(key, `${item}`)
      else if (!present) params.append(key, `${item}`)
    }),
  ),
  step(
    querent.merge,
    [record],
    (init) => (pairs) =>
      Object.entries(init).reduce(
        (result, [key, item]) =>
          item === undefined ? result : setAll(key, item === null ? [] : [item].flat())(result),
        pairs,
      ),
  ),
  step(querent.merge, [fc.array(fc.tuple(name, value), { maxLength: 4 })], (init) => (pairs) => {
    const wanted = new Reference(init)
    return [...new Set<string>(wanted.keys())].reduce((result, key) => setAll(key, wanted.getAll(key))(result), pairs)
  }),
  step(
    querent.pick,
    [name, name, name],
    (...keys) =>
      (pairs) =>
        pairs.filter(([key]) => keys.map(text).includes(key)),
  ),
  step(
    querent.omit,
    [name, name],
    (...keys) =>
      (pairs) =>
        pairs.filter(([key]) => !keys.map(text).includes(key)),
  ),
  step(querent.filter, [keepShorter], (keep) => (pairs) => pairs.filter(([key, item]) => keep(item, key))),
  step(
    querent.rename,
    [name, name],
    (from, to) => (pairs) => pairs.map(([key, item]) => [key === text(from) ? text(to) : key, item]),
  ),
  step(
    querent.dedupe,
    [],
    () => (pairs) =>
      pairs.filter(([key, item], index) => pairs.findIndex((pair) => pair[0] === key && pair[1] === item) === index),
  ),
  step(querent.clear, [], () => () => []),
)
