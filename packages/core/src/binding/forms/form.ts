import { check } from '../../errors/development.ts'
import type { SearchParams } from '../../params/index.ts'
import type { Patch, Reading, Schema } from '../../schema/index.ts'
import { definitionAt, readEntry, type Verdict } from '../../schema/form-entry.ts'
import { isObject, own } from '../../schema/objects.ts'
import type { WriteOptions, WriteResult } from '../../store/index.ts'
import type { Source, View } from '../views/view.ts'
import type { FormEndErrors, FormEntries, FormErrors, FormOptions, FormValues } from './types.ts'
import { mutableCopy, shownValue } from './values.ts'

/** What a component passed to `useSearchForm`, with the store that it found. */
export interface FormSource<State> extends Source<State> {
  readonly schema: Schema<State>
  readonly options?: FormOptions | undefined
}

/** What a form shows. It, and each of its parts, is a new object only when it changed. */
export interface FormSnapshot<State> {
  readonly values: FormValues<State>
  readonly errors: FormErrors<State>
  /** Only while some range has an invalid end. */
  readonly endErrors?: FormEndErrors<State> | undefined
  readonly dirty: boolean
}

/** What a person has entered, over a schema's state. */
export interface Form<State> {
  /** What to show for this query. It drops the entries whose fields have changed, so it must see every query. */
  readonly read: (params: SearchParams, schema: Schema<State>) => FormSnapshot<State>
  /** Calls `listener` after each change of the entries. Returns the function that stops it. */
  readonly watch: (listener: () => void) => () => void
  readonly set: (entries: FormEntries<State>, options?: WriteOptions) => void
  readonly apply: (options?: WriteOptions) => Promise<WriteResult>
  readonly revert: (...keys: readonly (keyof State)[]) => void
}

/** One key of a form. */
interface Control {
  /** The key's state when the form last read it. If the state now differs, the field has been changed. */
  seen: unknown
  readonly shown: unknown
  /** Left out while the control shows the state. */
  readonly entry?: JudgedEntry
}

/** What an input last gave for a key. */
interface JudgedEntry {
  readonly given: unknown
  /** The schema that the entry was read with. With another, it must be read again. */
  schema: object
  verdict: Verdict
  /** Whether it was passed to the store. */
  sent: boolean
}

/**
 * Makes the form of one component, which asks `source` for the latest arguments and `current` for the query.
 *
 * @example
 * const store = createStore(memoryHistory('/shop'))
 * const schema = defineSchema({ size: integer() })
 * const form = createForm(() => ({ store, schema }), store.get, createView(store.getSnapshot()).write)
 * form.set({ size: '033' })
 * form.read(store.get(), schema).values // => { size: '033' }
 * store.get().toString() // => 'size=33'
 */
export function createForm<State>(
  source: () => FormSource<State>,
  current: () => SearchParams,
  write: View['write'],
): Form<State> {
  const controls = new Map<string, Control>()
  const listeners = new Set<() => void>()
  let reading: Reading<State> | undefined
  let snapshot: FormSnapshot<State> | undefined

  function read(params: SearchParams, schema: Schema<State>): FormSnapshot<State> {
    check('anySchema', schema, 'useSearchForm')
    reading = schema['~select'](params, reading)
    for (const [key, control] of controls) if (!survives(key, control, schema)) controls.delete(key)
    for (const key of schema['~keys']) {
      const seen = stateAt(key)
      if (!controls.has(key)) controls.set(key, { seen, shown: shownValue(definitionAt(schema, key), seen) })
    }

    const values = schema['~keys'].map((key) => [key, controls.get(key)?.shown] as const)
    const errors = entries().flatMap(([key, { verdict }]) => (verdict.error ? [[key, verdict.error] as const] : []))
    const ends = entries().flatMap(([key, { verdict }]) => (verdict.ends ? [[key, verdict.ends] as const] : []))
    return (snapshot = reuse(snapshot, [
      ['values', reuse(snapshot?.values, values)],
      ['errors', reuse(snapshot?.errors, errors)],
      ['endErrors', ends.length > 0 ? reuse(snapshot?.endErrors, ends) : undefined],
      ['dirty', errors.length > 0 || [...controls.keys()].some((key) => differs(key, schema))],
    ]))
  }

  /**
   * Updates a control for the current state and schema, and returns whether to keep it. It is dropped if something
   * other than its own entry has changed the field.
   */
  function survives(key: string, control: Control, schema: Schema<State>): boolean {
    const { seen, entry } = control
    if (entry && entry.schema !== schema) {
      entry.schema = schema
      entry.verdict = readEntry(schema, key, entry.given)
    }
    control.seen = stateAt(key)
    return control.seen === seen || (!!entry?.sent && !entry.verdict.error && !differs(key, schema))
  }

  function stateAt(key: string): unknown {
    return reading && own(reading.state as object, key)
  }

  function entries(): (readonly [key: string, entry: JudgedEntry])[] {
    return [...controls].flatMap(([key, { entry }]) => (entry ? [[key, entry] as const] : []))
  }

  /** Whether the key has a valid entry that the state does not hold. */
  function differs(key: string, schema: Schema<State>): boolean {
    const verdict = controls.get(key)?.entry?.verdict
    if (!verdict || verdict.error) return false
    return verdict.result !== stateAt(key) && !definitionAt(schema, key)?.same?.(verdict.result, stateAt(key))
  }

  /** Drops the entries of fields that the URL has changed since the last render, and gives the latest arguments. */
  function catchUp(): FormSource<State> {
    const latest = source()
    latest.store.refresh()
    read(current(), latest.schema)
    return latest
  }

  function setControls(entered: readonly (readonly [string, Omit<Control, 'seen'>])[]): void {
    for (const [key, control] of entered) controls.set(key, { ...control, seen: stateAt(key) })
  }

  function send(chosen: ReturnType<typeof entries>, options: WriteOptions | undefined): Promise<WriteResult> {
    for (const [, entry] of chosen) entry.sent = true
    const patch = Object.fromEntries(chosen.map(([key, { verdict }]) => [key, verdict.value]))
    return write(source(), patch as Patch<State>, options)
  }

  function notify(): void {
    catchUp()
    for (const listener of listeners) listener()
  }

  return {
    read,
    watch(listener) {
      listeners.add(listener)
      return () => void listeners.delete(listener)
    },
    set(given, writeOptions) {
      const { schema, options } = catchUp()
      const keys = Object.keys(given)
      // If the state does not hold an earlier entry yet, its update may be pending, so write this entry to override it.
      const overtakes = keys.some((key) => differs(key, schema))
      const entered = Object.entries(given).map(([key, entry]) => [key, enter(schema, key, entry)] as const)
      setControls(entered)
      const valid = entries().filter(([key, { verdict }]) => keys.includes(key) && !verdict.error)
      // An update that changes nothing, as from `1` to `1.`, would cut a debounce short.
      if (!options?.manual && valid.some(([key]) => overtakes || differs(key, schema))) {
        void send(valid, writeOptions)
        // `resets` may have cleared a key whose invalid entry came with these.
        catchUp()
        setControls(entered.filter(([, { entry }]) => entry.verdict.error))
      }
      notify()
    },
    apply(options) {
      const { schema } = catchUp()
      const [message] = entries().flatMap(([, { verdict }]) => verdict.error ?? [])
      if (message) return Promise.resolve({ status: 'failed', error: new TypeError(message) })
      // An entry that was written before is left out, or it would keep `resets` from clearing its key.
      const unwritten = entries().filter(([key, { sent }]) => !sent || differs(key, schema))
      const result = send(unwritten, { ...options, debounce: options?.debounce ?? 0 })
      notify()
      return result
    },
    revert(...keys) {
      for (const [key] of entries()) if (keys.length === 0 || keys.includes(key as keyof State)) controls.delete(key)
      notify()
    },
  }
}

function enter<State>(schema: Schema<State>, key: string, entry: unknown): { shown: unknown; entry: JudgedEntry } {
  const definition = definitionAt(schema, key)
  const given = mutableCopy(entry)
  const verdict = readEntry(schema, key, given)
  // A clear button gives `null` or `undefined`, but a checkbox group or a range's inputs go on needing an object.
  const cleared = given == null && (Array.isArray(verdict.result) || (definition?.shape && isObject(verdict.result)))
  const shown = shownValue(definition, cleared ? verdict.result : given)
  return { shown, entry: { given, schema, verdict, sent: false } }
}

/** Makes an object of these members, or returns `previous` if it has the same ones, so that nothing renders. */
function reuse<T extends object>(previous: T | undefined, members: readonly (readonly [string, unknown])[]): T {
  const same =
    previous &&
    Object.keys(previous).length === members.length &&
    members.every(([key, value]) => Object.hasOwn(previous, key) && Object.is(own(previous, key), value))
  return same ? previous : (Object.fromEntries(members) as T)
}
