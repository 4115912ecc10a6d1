import querystring from 'node:querystring'
import fastQuerystring from 'fast-querystring'
import * as picoquery from 'picoquery'
import qs from 'qs'
import queryString from 'query-string'
import { querent, recordLibrary, urlSearchParams, type Library } from './libraries.ts'

// Every peer is set to flat, repeated names, with no sorting and no limit.
const pico = { nesting: false, arrayRepeat: true, arrayRepeatSyntax: 'repeat' } as const

export const IN_NODE: Record<string, Library> = {
  Querent: querent,
  URLSearchParams: urlSearchParams,
  'fast-querystring': recordLibrary(fastQuerystring.parse, fastQuerystring.stringify),
  picoquery: recordLibrary(
    (text) => picoquery.parse(text, pico),
    (record) => picoquery.stringify(record, pico),
  ),
  'node:querystring': recordLibrary(
    (text) => querystring.parse(text, '&', '=', { maxKeys: 0 }),
    (record) => querystring.stringify(record),
  ),
  'query-string': recordLibrary(
    (text) => queryString.parse(text, { sort: false }),
    (record) => queryString.stringify(record, { sort: false }),
  ),
  qs: recordLibrary(
    (text) => qs.parse(text, { depth: 0, parameterLimit: Infinity, arrayLimit: Infinity }),
    (record) => qs.stringify(record, { arrayFormat: 'repeat' }),
  ),
}
