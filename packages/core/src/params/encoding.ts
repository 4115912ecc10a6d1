/** Percent-decodes a name or value. A stray `%` is itself, and each broken UTF-8 sequence is one U+FFFD. */
export function decode(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    // Raw text around the escapes is whole code points, so decoding each run alone equals decoding all bytes at once.
    return text.replace(/(%[\da-f]{2})+/gi, (escapes) =>
      new TextDecoder('utf-8', { ignoreBOM: true }).decode(
        Uint8Array.from(escapes.slice(1).split('%'), (hex) => parseInt(hex, 16)),
      ),
    )
  }
}

/** Encodes a well-formed name or value with the `application/x-www-form-urlencoded` percent-encode set. */
export function encode(text: string): string {
  if (!/[^\w*.-]/.test(text)) return text
  return encodeURIComponent(text).replace(/%20|[!'()~]/g, (match) =>
    match === '%20' ? '+' : `%${match.charCodeAt(0).toString(16).toUpperCase()}`,
  )
}
