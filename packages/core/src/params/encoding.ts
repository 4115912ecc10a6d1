/** Decodes one name or value: `+` is a space, a stray `%` is itself, and each broken UTF-8 sequence is one U+FFFD. */
export function decode(encoded: string): string {
  const text = encoded.includes('+') ? encoded.replaceAll('+', ' ') : encoded
  if (!text.includes('%')) return text
  try {
    return decodeURIComponent(text)
  } catch {
    return text.replace(/(?:%[\da-f]{2})+/gi, decodeBytes)
  }
}

// Raw text around the escapes is whole code points, so decoding each run alone equals decoding all bytes at once.
function decodeBytes(escapes: string): string {
  const bytes = Uint8Array.from(escapes.slice(1).split('%'), (hex) => parseInt(hex, 16))
  return new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes)
}

/** Encodes one well-formed name or value with the `application/x-www-form-urlencoded` percent-encode set. */
export function encode(text: string): string {
  if (!/[^\w*.-]/.test(text)) return text
  return encodeURIComponent(text).replace(/%20|[!'()~]/g, (match) => (match === '%20' ? '+' : escapeAscii(match)))
}

/** The `%XX` of one ASCII character. */
export function escapeAscii(character: string): string {
  return `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`
}
