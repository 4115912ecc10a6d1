/** Percent-decodes a name or value. A stray `%` is itself, and each broken UTF-8 sequence is one U+FFFD. */
export function decode(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    // Each run of escapes alone, since Node's parser garbles raw text beside broken ones. Jest's jsdom has no TextDecoder.
    return text.replace(/(%[\da-f]{2})+/gi, (escapes) => new URLSearchParams(`=${escapes}`).get('')!)
  }
}

/** How each ASCII character is written; `undefined` for those that stand for themselves. */
const ESCAPES = /* @__PURE__ */ Array.from({ length: 128 }, (_, code) =>
  /[\w*.-]/.test(String.fromCharCode(code))
    ? undefined
    : code === 32
      ? '+'
      : '%' + code.toString(16).toUpperCase().padStart(2, '0'),
)

/** Encodes a well-formed name or value with the `application/x-www-form-urlencoded` percent-encode set. */
export function encode(text: string): string {
  let encoded = ''
  let done = 0
  for (let start = 0, end; start < text.length; start = end) {
    const code = text.charCodeAt(start)
    end = start + 1
    if (code < 128 && ESCAPES[code] === undefined) continue
    while (code > 127 && end < text.length && text.charCodeAt(end) > 127) end++
    encoded += text.slice(done, start) + (code > 127 ? encodeURIComponent(text.slice(start, end)) : ESCAPES[code])
    done = end
  }
  return done ? encoded + text.slice(done) : text
}
