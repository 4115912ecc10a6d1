import { from, type SearchParams } from '../params/index.ts'
import { splitUrl } from '../params/url-parts.ts'
import { isObject, isPlain } from './objects.ts'
import type { SchemaInput } from './types.ts'

export function toParams(input: SchemaInput): SearchParams {
  const address = addressIn(input)
  // The parser drops one `?`, which must not be a second one that belongs to the first name.
  return from(typeof address === 'string' ? `?${splitUrl(address).query}` : input)
}

function addressIn(input: unknown): unknown {
  if (typeof input === 'string') return input.includes('?') && /^([\w+.-]+:)?\//.test(input) && input
  // In a plain record, `href` and `url` are parameters like any other.
  const holder = input as { readonly href?: unknown; readonly url?: unknown }
  return isObject(input) && !isPlain(input) && (holder.href ?? holder.url)
}
