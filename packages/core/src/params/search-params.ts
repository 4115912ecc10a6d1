import { check } from '../errors/development.ts'
import { kindOf } from '../errors/kind-of.ts'
import { printChunk, toChunks, type Chunk } from './chunk.ts'
import { tagOf, type Pair } from './pair.ts'
import { toName, toText } from './text.ts'
import type { Recorder } from './recorder.ts'
import type { SearchParams, Update, Value } from './types.ts'

// Registered, so that copies of the package accept each other's values. A new layout of chunks needs a new key.
// The recorder's key is the one that released copies look for.
const CHUNKS = /* @__PURE__ */ Symbol.for('querent.chunks')
const RECORDER = /* @__PURE__ */ Symbol.for('querent.trail')
const INSPECT = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom')
const NO_VALUES: readonly string[] = /* @__PURE__ */ Object.freeze([])

class ChunkedParams implements SearchParams {
  // Private, so that test runners compare values by their pairs alone.
  readonly #chunks: readonly Chunk[]
  readonly #recorder: Recorder | undefined
  /** Cache. */
  #size: number | undefined

  constructor(chunks: readonly Chunk[], recorder: Recorder | undefined) {
    this.#chunks = chunks
    this.#recorder = recorder
  }

  get [RECORDER](): Recorder | undefined {
    return this.#recorder
  }

  get [CHUNKS](): readonly Chunk[] {
    return this.#chunks
  }

  // Vue does not wrap an object with its own tag in a proxy, through which the private field would be unreadable.
  get [Symbol.toStringTag](): 'SearchParams' {
    return 'SearchParams'
  }

  get size(): number {
    return (this.#size ??= this.#chunks.reduce((size, { pairs }) => size + pairs.length, 0))
  }

  get(name: string): string | null {
    return this.#find(toName(name))?.value ?? null
  }

  getAll(name: string): readonly string[] {
    const first = this.#find(toName(name))
    if (!first) return NO_VALUES
    return (first.all ??= Object.freeze(pairsOf(this, first.name).map(({ value }) => value)))
  }

  has(name: string, value?: Value): boolean {
    return this.#find(toName(name), value === undefined ? undefined : toText(value, name)) !== undefined
  }

  entries(): IterableIterator<readonly [string, string]> {
    return pairsOf(this)
      .map(({ name, value }) => Object.freeze([name, value] as const))
      .values()
  }

  keys(): IterableIterator<string> {
    return pairsOf(this)
      .map(({ name }) => name)
      .values()
  }

  values(): IterableIterator<string> {
    return pairsOf(this)
      .map(({ value }) => value)
      .values()
  }

  forEach(visit: (value: string, name: string, params: SearchParams) => void, thisArg?: unknown): void {
    for (const { pairs } of this.#chunks) for (const pair of pairs) visit.call(thisArg, pair.value, pair.name, this)
  }

  pipe(...updates: readonly Update[]): SearchParams {
    return updates.reduce<SearchParams>((params, update) => checked(update(params)), this)
  }

  toString(): string {
    return this.#chunks.reduce((text, chunk) => (text && text + '&') + printChunk(chunk), '')
  }

  toJSON(): string {
    return this.toString()
  }

  [Symbol.iterator](): IterableIterator<readonly [string, string]> {
    return this.entries()
  }

  [INSPECT](): unknown {
    return [...this]
  }

  #find(name: string, value?: string): Pair | undefined {
    const tag = tagOf(name)
    for (const { pairs } of this.#chunks) {
      for (const pair of pairs) {
        if (pair.tag === tag && pair.name === name && (value === undefined || pair.value === value)) return pair
      }
    }
    return undefined
  }
}

/**
 * Whether `value` is a `SearchParams`, made by this or any other copy of the package.
 *
 * @example
 * isSearchParams(parse('a=1')) // => true
 * isSearchParams(new URLSearchParams('a=1')) // => false
 */
export function isSearchParams(value: unknown): value is SearchParams {
  return !!(value as Partial<ChunkedParams> | null | undefined)?.[CHUNKS]
}

/** An update passes on the `recorder` of the value that it was given. */
export function fromChunks(chunks: readonly Chunk[], recorder?: Recorder): SearchParams {
  return new ChunkedParams(chunks, recorder)
}

export function fromPairs(pairs: readonly Pair[], recorder?: Recorder): SearchParams {
  return fromChunks(toChunks(pairs), recorder)
}

export function recorderOf(params: SearchParams): Recorder | undefined {
  return (params as ChunkedParams)[RECORDER]
}

/** The same pairs with another recorder, or with none. */
export function withRecorder(params: SearchParams, recorder: Recorder | undefined): SearchParams {
  return fromChunks(chunksOf(params), recorder)
}

function checked(params: unknown): SearchParams {
  if (isSearchParams(params)) return params
  check('notSearchParams', params)
  throw new TypeError(`query: expected a SearchParams, got ${kindOf(params)}`)
}

export function chunksOf(params: SearchParams): readonly Chunk[] {
  return (checked(params) as ChunkedParams)[CHUNKS]
}

/** A new array of all pairs, or of those with the given name. */
export function pairsOf(params: SearchParams, name?: string): Pair[] {
  const tag = tagOf(name ?? '')
  const found: Pair[] = []
  for (const { pairs } of chunksOf(params)) {
    for (const pair of pairs) if (name === undefined || (pair.tag === tag && pair.name === name)) found.push(pair)
  }
  return found
}

/**
 * The query with no pairs.
 *
 * @example
 * empty.pipe(set('page', 2)).toString() // => 'page=2'
 */
export const empty: SearchParams = /* @__PURE__ */ fromChunks([])
