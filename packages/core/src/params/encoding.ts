// An escape, with as many of those behind it as may go on with its UTF-8 sequence. The first group is a whole sequence.
const SEQUENCE =
  /%(?!c[01]|e0%[89]|ed%[ab]|f0%8|f4%[9ab])(?:([0-7]|[cd][\da-f]%[89ab]|e([\da-f]%[89ab]){2}|f(?=[0-4])([\da-f]%[89ab]){3})|(e|f(?=[0-4]))([\da-f]%[89ab])+)[\da-f]|%[\da-f]{2}/gi

/** Percent-decodes a name or value. A stray `%` is itself, and each broken UTF-8 sequence is one U+FFFD. */
export function decode(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    // `TextDecoder` could do this, but Jest's jsdom has none.
    return text.replace(SEQUENCE, (escapes, whole) => (whole ? decodeURIComponent(escapes) : '\uFFFD'))
  }
}

/** How each ASCII character is written; empty for those that stand for themselves. */
const ESCAPES = /* @__PURE__ */ Array.from({ length: 128 }, (_, code) =>
  /[\w*.-]/.test(String.fromCharCode(code))
    ? ''
    : code === 32
      ? '+'
      : '%' + (256 + code).toString(16).slice(1).toUpperCase(),
)

/** Encodes a well-formed name or value with the `application/x-www-form-urlencoded` percent-encode set. */
export function encode(text: string): string {
  let encoded = ''
  let done = 0
  for (let index = 0; index < text.length;) {
    const start = index
    const code = text.charCodeAt(index++)
    if (code < 128 && !ESCAPES[code]) continue
    if (code > 127) while (index < text.length && text.charCodeAt(index) > 127) index++
    encoded += text.slice(done, start) + (code < 128 ? ESCAPES[code] : encodeURIComponent(text.slice(start, index)))
    done = index
  }
  return done ? encoded + text.slice(done) : text
}
