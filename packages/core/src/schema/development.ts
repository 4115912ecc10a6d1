import type { Definition, Field, Report } from './field.ts'
import { anyOf, messageOf, mismatch } from './messages.ts'
import type { Neighbour } from './place.ts'

// Bundlers replace this, as they do for React and Vue.
declare const process: { readonly env: { readonly NODE_ENV?: string } }

const ASYNCHRONOUS = /^(Async|Encountered Promise).* synchronous parse|^expected a synchronous validator$/

/** Checks for mistakes that show whenever the code runs, whatever the link. A production bundle leaves them out. */
const checks = {
  /** A caller may pass `text` for `text()`. */
  assertField(field: Field<unknown>, subject: string, isInner?: boolean): void {
    if (!field?.['~field']) throw new TypeError(`${subject}: expected a field such as text(), got ${typeof field}`)
    if (isInner && field['~field'].place) {
      throw new TypeError(`${subject}: expected a field with one name, got one with several`)
    }
  },

  assertSchema(slots: readonly Neighbour[], writes: object = {}): void {
    const owners = new Map<string, string>()
    for (const { key, place } of slots) {
      for (const name of place.names) {
        const owner = owners.get(name)
        if (owner !== undefined) throw new TypeError(mismatch(key, `a name that ${owner} does not already use`, name))
        owners.set(name, key)
      }
    }
    const keys = slots.map(({ key }) => key)
    const stranger = Object.keys(writes).find((key) => !keys.includes(key))
    if (stranger !== undefined) throw new TypeError(mismatch('writes', anyOf(keys), stranger))
  },

  assertStep(definition: Definition<unknown>, method: 'toggle' | 'cycleSort', key: string, member?: string): void {
    const isRecord = definition.shape === 'record'
    if (definition[method] && isRecord === (member !== undefined)) return
    const list = isRecord || member !== undefined ? '[key, member] of a record of lists' : 'the key of a list field'
    const expected = method === 'toggle' ? list : 'the key of a sorting field'
    throw new TypeError(mismatch(method, expected, member === undefined ? key : [key, member]))
  },

  assertSeparator(separator: string): void {
    if (!separator) throw new TypeError(mismatch('separator', 'at least one character', separator))
  },

  assertTexts(texts: readonly string[]): void {
    if (texts.length !== 2 || texts[0] === texts[1] || texts.some((text) => typeof text !== 'string')) {
      throw new TypeError(mismatch('texts', 'two different texts, for true and for false', texts))
    }
  },

  /** Takes the message with which a validator threw. */
  assertSynchronous(message: string): void {
    if (ASYNCHRONOUS.test(message)) throw new TypeError('expected a synchronous validator, got an asynchronous one')
  },

  /** `read`, with the key in its errors. Only a mistake in the schema throws, such as an asynchronous validator. */
  blame<Texts, T>(key: string, read: (texts: Texts, report: Report) => T): (texts: Texts, report: Report) => T {
    return (texts, report) => {
      try {
        return read(texts, report)
      } catch (cause) {
        throw new TypeError(`${key}: ${messageOf(cause)}`, { cause })
      }
    }
  },
}

// A bundler empties the `try` for production and then drops the `catch`. With no bundler, `process` may not be defined.
function load(): typeof checks | undefined {
  try {
    if (process.env.NODE_ENV !== 'production') return checks
  } catch {
    return checks
  }
  return undefined
}

export const development: typeof checks | undefined = /* @__PURE__ */ load()
