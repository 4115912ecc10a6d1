// UTF-8 in escapes: the first byte of a sequence of two, three or four, and any later byte. The lookaheads refuse what
// would be overlong, a surrogate or out of range.
const OF_TWO = '(?!%c[01])%[cd][0-9a-f]'
const OF_THREE = '(?!%e0%[89]|%ed%[ab])%e[0-9a-f]'
const OF_FOUR = '(?!%f0%8|%f4%[9ab])%f[0-4]'
const LATER = '(?:%[89ab][0-9a-f])'
const WHOLE = `%[0-7][0-9a-f]|${OF_TWO}${LATER}|${OF_THREE}${LATER}{2}|${OF_FOUR}${LATER}{3}`
const BROKEN = `${OF_THREE}${LATER}|${OF_FOUR}${LATER}{1,2}|%[0-9a-f]{2}`
const SEQUENCE = new RegExp(`(${WHOLE})|${BROKEN}`, 'gi')

/**
 * Percent-decodes a name or value. A stray `%` is itself, and each broken UTF-8 sequence is one U+FFFD.
 * `TextDecoder` knows these rules, but Jest's jsdom has none.
 */
export function decode(text: string): string {
  return text.replace(SEQUENCE, (_, whole?: string) => (whole ? decodeURIComponent(whole) : '\uFFFD'))
}

const STRAY_PERCENT = /%(?![0-9a-f]{2})/i

/**
 * A faster `decode`, for the names and values of one query. It uses the platform's, whose exception takes as long as
 * parsing fifty pairs. So it looks for a stray `%` first, which people type, and gives up after broken UTF-8.
 */
export function createDecoder(): (text: string) => string {
  let isBroken = false
  return (text) => {
    try {
      if (!isBroken && !STRAY_PERCENT.test(text)) return decodeURIComponent(text)
    } catch {
      isBroken = true
    }
    return decode(text)
  }
}

/** How each ASCII character is written; `undefined` for those that stand for themselves. */
const ESCAPES = /* @__PURE__ */ Array.from({ length: 128 }, (_, code) => {
  if (/[\w*.-]/.test(String.fromCharCode(code))) return undefined
  return code === 32 ? '+' : '%' + code.toString(16).toUpperCase().padStart(2, '0')
})

/** Encodes a well-formed name or value with the `application/x-www-form-urlencoded` percent-encode set. */
export function encode(text: string): string {
  let encoded = ''
  let done = 0
  for (let start = 0, end; start < text.length; start = end) {
    const code = text.charCodeAt(start)
    end = start + 1
    if (code < 128 && !ESCAPES[code]) continue
    while (code > 127 && end < text.length && text.charCodeAt(end) > 127) end++
    encoded += text.slice(done, start) + (code > 127 ? encodeURIComponent(text.slice(start, end)) : ESCAPES[code])
    done = end
  }
  return encoded ? encoded + text.slice(done) : text
}
