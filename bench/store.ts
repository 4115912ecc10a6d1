import { empty, format, set, toggle, type Update } from '@querent/core'
import { createStore, memoryHistory } from '@querent/core/store'
import { median } from './speed/measure.ts'
import { printTable } from './table.ts'

const COUNT = 5000
const ROUNDS = 21

const WORK: Record<string, (index: number) => Update> = {
  'toggles of one name': (index) => toggle('id', index),
  'new names': (index) => set(`k${index}`, index),
}

function onValue(updateAt: (index: number) => Update): number {
  const start = performance.now()
  let params = empty
  for (let index = 0; index < COUNT; index++) params = params.pipe(updateAt(index))
  format(params)
  return performance.now() - start
}

/** From the first update until the history holds the last. */
async function throughStore(updateAt: (index: number) => Update): Promise<number> {
  const store = createStore(memoryHistory())
  const start = performance.now()
  for (let index = 0; index < COUNT; index++) void store.update(updateAt(index))
  const { status } = await store.flush()
  if (status !== 'written') throw new Error(`the updates were ${status}`)
  return performance.now() - start
}

const rows: string[][] = []
for (const [name, updateAt] of Object.entries(WORK)) {
  const alone: number[] = []
  const stored: number[] = []
  for (let round = 0; round < ROUNDS; round++) {
    alone.push(onValue(updateAt))
    stored.push(await throughStore(updateAt))
  }
  const [value, store] = [median(alone), median(stored)]
  rows.push([name, value.toFixed(1), store.toFixed(1), `${(store / value).toFixed(2)}×`])
}
printTable('5,000 updates in one tick', ['Milliseconds', 'The value alone', 'Through the store', 'Ratio'], rows)
