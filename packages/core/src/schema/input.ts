import { from, fromUrl, type SearchParams, type UrlLike } from '../params/index.ts'
import { isObject, isPlain } from './same.ts'
import type { SchemaInput } from './types.ts'

export function toParams(input: SchemaInput): SearchParams {
  return isUrl(input) ? fromUrl(input) : from(input)
}

function isUrl(input: unknown): input is UrlLike {
  if (typeof input === 'string') return /^([\w+.-]+:)?\/.*\?/.test(input)
  // In a plain record, `href` and `url` are parameters like any other.
  return isObject(input) && !isPlain(input) && ('href' in input || 'url' in input)
}
