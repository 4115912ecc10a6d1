import type { Definition, Field } from './field.ts'
import { anyOf, messageOf, mismatch } from './messages.ts'
import type { Neighbour } from './place.ts'
import { isObject } from './same.ts'

// Bundlers replace this, as they do for React and Vue.
declare const process: { readonly env: { readonly NODE_ENV?: string } }

const ASYNCHRONOUS = /^(Async|Encountered Promise).* synchronous parse|^asynchronous validator$/

/** Checks for mistakes that show whenever the code runs, whatever the link. A production bundle leaves them out. */
const checks = {
  /** A caller may pass `text` for `text()`. */
  field(field: Field<unknown>, subject: string, isInner?: boolean): void {
    if (!field?.['~field']) throw new TypeError(`${subject}: expected a field such as text(), got ${typeof field}`)
    if (isInner && field['~field'].place) {
      throw new TypeError(`${subject}: expected a field with one name, got one with several`)
    }
  },

  schema(slots: readonly Neighbour[], writes: object = {}): void {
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
    slots.forEach(blame)
  },

  step(definition: Definition<unknown>, method: 'toggle' | 'cycleSort', path: string | readonly string[]): void {
    const member = typeof path === 'string' ? undefined : path[1]
    const isRecord = definition.shape === 'record'
    if (definition[method] && isRecord === (member !== undefined)) return
    const list = isRecord || member !== undefined ? '[key, member] of a record of lists' : 'the key of a list field'
    const expected = method === 'toggle' ? list : 'the key of a sorting field'
    throw new TypeError(mismatch(method, expected, path))
  },

  patch(patch: unknown): void {
    if (!isObject(patch)) throw new TypeError(mismatch('patch', 'an object', patch))
  },

  separator(separator: string): void {
    if (!separator) throw new TypeError(mismatch('separator', 'at least one character', separator))
  },

  texts(texts: readonly string[]): void {
    if (texts.length !== 2 || texts[0] === texts[1] || texts.some((text) => typeof text !== 'string')) {
      throw new TypeError(mismatch('texts', 'two different texts, for true and for false', texts))
    }
  },

  /** Takes the message with which a validator threw. */
  synchronous(message: string): void {
    if (ASYNCHRONOUS.test(message)) throw new TypeError('expected a synchronous validator, got an asynchronous one')
  },
}

type Checks = typeof checks

/**
 * Runs a check, unless this is production. A bundler then empties the `try`, drops the `catch`, and with the empty
 * function drops every call and every check. With no bundler, `process` may not be defined.
 */
export function check<Name extends keyof Checks>(name: Name, ...given: Parameters<Checks[Name]>): void
// esbuild drops the calls only if the parameters are plain.
export function check(name: keyof Checks, a?: unknown, b?: unknown, c?: unknown): void {
  try {
    if (process.env.NODE_ENV !== 'production') Reflect.apply(checks[name], checks, [a, b, c])
  } catch {
    // A check that has failed fails again.
    Reflect.apply(checks[name], checks, [a, b, c])
  }
}

/** Puts the key into the errors of a place. Only a mistake in the schema throws, such as an asynchronous validator. */
function blame({ key, place }: Neighbour): void {
  const { read } = place
  place.read = (pieces, report) => {
    try {
      return read(pieces, report)
    } catch (cause) {
      throw new TypeError(`${key}: ${messageOf(cause)}`, { cause })
    }
  }
}
