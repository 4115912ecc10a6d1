import { parse, set, type SearchParams } from '@querent/core'
import { printTable, whole } from '../table.ts'
import { flat, longQueries, nth, shopQueries } from './inputs.ts'
import { measure, type Task } from './measure.ts'
import { shop } from './shop.ts'

const own = nth(shopQueries, 0)
const others = longQueries['all names different'].query

const QUERIES = {
  'the fields come first': `${own}&${others}`,
  'the fields come last': `${others}&${own}`,
  'only the written field is there': `${others}&page=1`,
}

/** Each call writes a new page into the previous call's result. */
function writing(query: string, write: (params: SearchParams, page: number) => SearchParams): Task {
  let params = parse(flat(query))
  let page = 1
  return () => {
    params = write(params, ++page)
    return page
  }
}

function untyped(params: SearchParams, page: number): SearchParams {
  const next = params.pipe(set('page', page))
  if (next.get('page') === null) throw new Error('the page was not written')
  return next
}

function typed(params: SearchParams, page: number): SearchParams {
  const next = params.pipe(shop.set({ page }))
  if (shop.read(next).page !== page) throw new Error('the page was not written')
  return next
}

printTable(
  'A write of one key and then a read, among 1,000 other pairs',
  ['Nanoseconds', '`set` and `get`', 'A schema of six fields', 'Ratio'],
  Object.entries(QUERIES).map(([shape, query]) => {
    const { bare = NaN, schema = NaN } = measure({ bare: writing(query, untyped), schema: writing(query, typed) })
    return [shape, whole(bare), whole(schema), `${(schema / bare).toFixed(2)}×`]
  }),
)
