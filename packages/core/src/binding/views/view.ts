import type { Update } from '../../params/index.ts'
import { recorderOf, withRecorder } from '../../params/search-params.ts'
import type { Patch, Schema, SchemaWith } from '../../schema/index.ts'
import type { Snapshot, Store, WriteOptions, WriteResult } from '../../store/index.ts'
import { chooseOptions, withDefaults } from '../../store/options.ts'
import { runUpdates } from '../../store/run.ts'

/** What a hook's `update` takes: updates, or with a schema also a patch. */
export type Change<State = never> = Update | readonly Update[] | Patch<State>

/** What a component passed to its hook, with the store that it found. */
export interface Source<State> {
  readonly store: Store
  readonly schema?: Schema<State> | undefined
  readonly options?: WriteOptions | undefined
}

/**
 * One component's access to a store. While attached it follows the store from page to page. Detached (unmounted, hidden
 * or on its way out) it stays with the page that it was last attached on, and neither reads nor writes another.
 */
export interface View {
  readonly read: (store: Store) => Snapshot
  readonly write: <State>(source: Source<State>, change: Change<State>, options?: WriteOptions) => Promise<WriteResult>
  /** Says that the component is on screen, showing this snapshot. */
  readonly attach: (shown: Snapshot) => void
  readonly detach: () => void
}

/**
 * Makes an attached view, for a component that starts from this snapshot.
 *
 * @example
 * const history = memoryHistory('/list?page=3')
 * const store = createStore(history)
 * const view = createView(store.getSnapshot())
 * view.detach()
 * history.push('/other?page=9')
 * view.read(store).params.get('page') // => '3'
 */
export function createView(home: Snapshot): View {
  let attached = true

  function read(store: Store): Snapshot {
    const snapshot = store.getSnapshot()
    // Before the query is known, the path may not be either.
    if (snapshot.path === home.path || !home.ready) home = snapshot
    return attached ? snapshot : home
  }

  return {
    read,
    write({ store, schema, options: defaults }, change, options) {
      store.refresh()
      if (read(store) !== store.getSnapshot()) return Promise.resolve({ status: 'cancelled' })
      return updateOver(defaults, store, toUpdates(change, schema), options)
    },
    attach(shown) {
      attached = true
      home = shown
    },
    detach() {
      attached = false
    },
  }
}

export function toUpdates<State>(
  change: Change<State>,
  schema: SchemaWith<State> | undefined,
): Update | readonly Update[] {
  const isPatch = schema && typeof change !== 'function' && !Array.isArray(change)
  return isPatch ? schema.set(change as never) : (change as Update | readonly Update[])
}

/** Updates the store with the call's `options`, over those of the keys that change, over the hook's `defaults`. */
function updateOver(
  defaults: WriteOptions | undefined,
  store: Store,
  updates: Update | readonly Update[],
  options: WriteOptions | undefined,
): Promise<WriteResult> {
  // Which keys change is known only once the updates have run, which may be later. The store reads its options after
  // that, so `chosen` is passed now and completed then.
  const chosen = withDefaults(options, defaults)
  const early = { ...chosen }
  return store.update((before) => {
    const { params, asked } = runUpdates(before, updates)
    Object.assign(chosen, chooseOptions(options, asked, defaults))
    const recorder = recorderOf(before)
    return recorder ? withRecorder(params, { ...recorder, asked: [...recorder.asked, ...asked], revise }) : params
  }, chosen)

  /**
   * Completes the options when a wrapping store has copied them too early. Options that the wrapper changed are kept.
   */
  function revise(given: WriteOptions | undefined): WriteOptions {
    const names = Object.keys(early) as (keyof WriteOptions)[]
    return Object.fromEntries(names.map((name) => [name, (given?.[name] === early[name] ? chosen : given)?.[name]]))
  }
}
