export { parseQuery, stringifyQuery } from './query-codec.ts'
export { searchParamsPlugin, type SearchParamsPluginOptions } from './plugin.ts'
