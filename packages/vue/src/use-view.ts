import { empty } from '@querent/core'
import { createView, type View } from '@querent/core/binding'
import type { Snapshot, Store } from '@querent/core/store'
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
import { offstageRoot } from './offstage.ts'

interface ReactiveView {
  readonly snapshot: Readonly<ShallowRef<Snapshot>>
  readonly write: View['write']
}

/** For each page that is off stage, a view that stayed with it. A component that the page mounts later starts there. */
const leftBehind = /* @__PURE__ */ new WeakMap<object, View>()

const NO_PAGE: Snapshot = { params: empty, path: '?', ready: true, pending: false }

/**
 * Ties a view of the store to the calling effect scope. A component's view belongs to its page: when the path changes,
 * only the next render tells whether it is part of the new one, and until then it stays with the old. Any other view,
 * such as a Pinia store's, follows every page.
 */
export function useView(store: Store): ReactiveView {
  store.refresh()
  const view = createView(store.getSnapshot())
  const instance = getCurrentInstance()
  // A server renders what hydration will start from, whatever `setup` writes.
  if (instance && inject(ssrContextKey, null))
    return { snapshot: shallowRef(store.getServerSnapshot()), write: view.write }

  const owner = instance && endsWith(instance, getCurrentScope()) ? instance : null
  const moves = shallowRef(0)
  let { path } = store.getSnapshot()
  // A component has an element before it has mounted only when it is hydrating.
  let hydrating = instance?.vnode.el && !instance.isMounted
  let undecided = false
  let gone = false

  const offstage = offstageRoot(owner)
  if (offstage) {
    view.attach(leftBehind.get(offstage)?.read(store) ?? NO_PAGE)
    view.detach()
  }
  const snapshot = shallowRef(hydrating ? store.getServerSnapshot() : view.read(store))

  function show(): void {
    if (!hydrating) snapshot.value = view.read(store)
  }

  function decide(): void {
    undecided = false
    const root = offstageRoot(owner)
    if (root) leftBehind.set(root, view)
    if (root || gone) view.detach()
    else view.attach(store.getSnapshot())
    show()
  }

  const unwatch = store.watch(() => {
    if (!owner) return decide()
    if (store.getSnapshot().path !== path) {
      path = store.getSnapshot().path
      undecided = true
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
      if (!undecided) return view.write(source, change, options)
      return nextTick(() => view.write(source, change, options)).catch((error) => ({ status: 'failed', error }))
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
