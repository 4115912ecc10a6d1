import { empty, equals, type SearchParams } from '@querent/core'
import { createView, type View } from '@querent/core/binding'
import type { Snapshot, Store, WriteResult } from '@querent/core/store'
import {
  getCurrentInstance,
  getCurrentScope,
  inject,
  nextTick,
  onActivated,
  onDeactivated,
  onMounted,
  onScopeDispose,
  shallowRef,
  ssrContextKey,
  watch,
  type ComponentInternalInstance,
  type ShallowRef,
} from 'vue'
import { keyedPage, offstageRoot } from './offstage.ts'

interface ReactiveView {
  readonly snapshot: Readonly<ShallowRef<Snapshot>>
  readonly write: View['write']
}

/** For each page that is off stage, what it shows. A component that the page mounts later starts there. */
const leftBehind = /* @__PURE__ */ new WeakMap<object, ShallowRef<Snapshot>>()

const NO_PAGE: Snapshot = { params: empty, path: '?', ready: true, pending: false }

const inAddress = ({ params, settled = params }: Snapshot): SearchParams => settled

/**
 * Ties a view of the store to the calling effect scope. A component's view belongs to its page: when a navigation
 * arrives, only the next render tells whether it is part of the new one, and until then it stays with the old. Any other
 * view, such as a Pinia store's, follows every page.
 */
export function useView(store: Store): ReactiveView {
  store.refresh()
  let last = store.getSnapshot()
  const view = createView(last)
  const instance = getCurrentInstance()
  // A server renders what hydration will start from, whatever `setup` writes.
  if (instance && inject(ssrContextKey, null))
    return { snapshot: shallowRef(store.getServerSnapshot()), write: view.write }

  const owner = instance && endsWith(instance, getCurrentScope()) ? instance : null
  const moves = shallowRef(0)
  const page = keyedPage(owner)
  /** A detached view still follows its own path, which keyed pages may share. So they are frozen as well. */
  let frozen = !!offstageRoot(page)
  // A component has an element before it has mounted only when it is hydrating.
  let hydrating = instance?.vnode.el && !instance.isMounted
  let undecided = false
  let gone = false

  const offstage = offstageRoot(owner)
  const home = offstage ? (leftBehind.get(offstage)?.value ?? NO_PAGE) : last
  view.attach(home)
  if (offstage) view.detach()
  const snapshot = shallowRef(hydrating ? store.getServerSnapshot() : home)
  show()

  function show(): void {
    if (!hydrating && !frozen) snapshot.value = view.read(store)
  }

  function decide(): void {
    undecided = false
    const root = offstageRoot(owner)
    frozen = !!offstageRoot(page)
    if (root) leftBehind.set(root, snapshot)
    if (root || gone) view.detach()
    else view.attach(store.getSnapshot())
    show()
  }

  const unwatch = store.watch(() => {
    if (!owner) return decide()
    const before = last
    last = store.getSnapshot()
    // An update changes only the value, and its write only the address.
    const isNavigation = page && last.params !== before.params && !equals(inAddress(last), inAddress(before))
    if (last.path !== before.path || isNavigation) {
      undecided = true
      frozen = !!page
      view.detach()
      moves.value++
    }
    show()
  })

  if (getCurrentScope()) {
    onScopeDispose(() => {
      unwatch()
      gone = true
      decide()
    })
  }
  if (instance) {
    onMounted(() => {
      hydrating = false
      decide()
    }, instance)
  }
  if (owner) {
    // Runs after the ancestors have rendered and before the component does, and not at all if they removed it.
    watch(moves, decide)
    // Waits for a pending Suspense, which may keep the component after all.
    watch(moves, decide, { flush: 'post' })
    onActivated(decide)
    onDeactivated(decide)
  }

  return {
    snapshot,
    write(source, change, options) {
      store.refresh()
      // The scope of a keyed page stops as that unmounts, before the clean-up of its components.
      const write = (): Promise<WriteResult> =>
        frozen || page?.scope?.active === false
          ? Promise.resolve({ status: 'cancelled' })
          : view.write(source, change, options)
      return undecided ? nextTick(write).catch((error) => ({ status: 'failed', error })) : write()
    },
  }
}

/**
 * Whether the scope ends with the component. A Pinia store's does not, though its setup runs inside the component that
 * first uses it. Vue has no public way to ask, so this reads a component's `scope` and a scope's `parent`.
 */
function endsWith(instance: ComponentInternalInstance & { scope?: object }, scope?: object): boolean {
  return !!scope && (scope === instance.scope || endsWith(instance, (scope as { parent?: object }).parent))
}
