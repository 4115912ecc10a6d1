import { from, parse, toggle, type SearchParams } from '@querent/core'
import type { QueryRecord } from './inputs.ts'
import { touch } from './measure.ts'

/** What the benchmark asks of a library, done the fastest way that its API allows. */
export interface Library<Query = unknown> {
  parse(text: string): Query
  readAll(query: Query): number
  buildAndPrint(record: QueryRecord): string
  /** Returns a new query, and leaves the old one as it was. */
  toggle(query: Query, name: string, value: string): Query
  print(query: Query): string
}

export const querent: Library<SearchParams> = {
  parse,
  readAll(params) {
    let sum = 0
    params.forEach((value) => (sum += touch(value)))
    return sum
  },
  buildAndPrint: (record) => from(record).toString(),
  toggle: (params, name, value) => params.pipe(toggle(name, value)),
  print: (params) => params.toString(),
}

export const urlSearchParams: Library<URLSearchParams> = {
  parse: (text) => new URLSearchParams(text),
  readAll(params) {
    let sum = 0
    params.forEach((value) => (sum += touch(value)))
    return sum
  },
  buildAndPrint(record) {
    const params = new URLSearchParams()
    for (const name in record) {
      const values = record[name] as string | string[]
      if (typeof values === 'string') params.append(name, values)
      else for (const value of values) params.append(name, value)
    }
    return params.toString()
  },
  toggle(params, name, value) {
    const copy = new URLSearchParams(params)
    if (copy.has(name, value)) copy.delete(name, value)
    else copy.append(name, value)
    return copy
  },
  print: (params) => params.toString(),
}

/** A library that parses to a record and prints from one. */
export function recordLibrary(
  parse: (text: string) => unknown,
  print: (record: QueryRecord) => string,
): Library<QueryRecord> {
  return {
    parse: parse as (text: string) => QueryRecord,
    readAll(record) {
      let sum = 0
      for (const name in record) {
        const values = record[name] as string | string[]
        if (typeof values === 'string') sum += touch(values)
        else for (const value of values) sum += touch(value)
      }
      return sum
    },
    buildAndPrint: print,
    toggle(record, name, value) {
      const old = record[name] ?? []
      const values = typeof old === 'string' ? [old] : old
      return {
        ...record,
        [name]: values.includes(value) ? values.filter((item) => item !== value) : [...values, value],
      }
    },
    print,
  }
}
