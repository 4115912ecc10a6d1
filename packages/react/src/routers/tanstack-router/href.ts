import type { ParsedLocation } from '@tanstack/react-router'

/** The location that puts exactly this text in the address bar. */
export function withHref(location: ParsedLocation, href: string): ParsedLocation {
  // Up to 1.131 the history gets `href`, and later `publicHref`. A rewrite to another host makes a location `external`.
  return { ...location, href, publicHref: href, external: false }
}
