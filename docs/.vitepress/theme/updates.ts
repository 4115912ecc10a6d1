import * as querent from '@querent/core'

interface Offer {
  /** What its inputs are called. */
  readonly inputs: readonly string[]
  readonly make: (first: string, second: string) => querent.Update
}

const PAIR = ['name', 'value']

/** The updates that the playground offers. */
export const UPDATES = {
  toggle: { inputs: PAIR, make: (name, value) => querent.toggle(name, value) },
  set: { inputs: PAIR, make: querent.set },
  append: { inputs: PAIR, make: querent.append },
  setAll: {
    inputs: ['name', 'values, with commas between'],
    make: (name, values) => querent.setAll(name, values ? values.split(',') : []),
  },
  deleteValue: { inputs: PAIR, make: querent.deleteValue },
  deleteOne: { inputs: PAIR, make: querent.deleteOne },
  deleteAll: { inputs: ['name'], make: querent.deleteAll },
  merge: { inputs: ['query'], make: (query) => querent.merge(query) },
  pick: { inputs: ['name'], make: (name) => querent.pick(name) },
  rename: { inputs: ['from', 'to'], make: querent.rename },
  dedupe: { inputs: [], make: querent.dedupe },
  sort: { inputs: [], make: querent.sort },
  clear: { inputs: [], make: querent.clear },
} satisfies Record<string, Offer>
