import { empty } from '@querent/core'
import { createView, type View } from '@querent/core/binding'
import type { Snapshot, Store } from '@querent/core/store'
import {
  getCurrentInstance,
  inject,
  nextTick,
  onActivated,
  onBeforeUnmount,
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

/** Ties a view of the store to the life of the calling component or effect scope. */
export function useView(store: Store): ReactiveView {
  const instance = getCurrentInstance()
  store.refresh()
  const view = createView(store.getSnapshot())
  if (!instance) return useScopeView(store, view)
  // A server renders what hydration will start from, whatever `setup` writes.
  if (inject(ssrContextKey, null)) return { snapshot: shallowRef(store.getServerSnapshot()), write: view.write }
  return useComponentView(store, view, instance)
}

/** Outside a component there is no page to belong to, so the view follows the store until its scope ends. */
function useScopeView(store: Store, view: View): ReactiveView {
  const snapshot = shallowRef(store.getSnapshot())
  const unwatch = store.watch(() => (snapshot.value = store.getSnapshot()))
  onScopeDispose(() => {
    unwatch()
    view.attach(snapshot.value)
    view.detach()
  }, true)
  return { snapshot, write: view.write }
}

/**
 * When the path changes, only the next render tells whether a component is part of the new page. Until then it stays
 * with the old one.
 */
function useComponentView(store: Store, view: View, instance: ComponentInternalInstance): ReactiveView {
  // A component has an element before it has mounted only when it is hydrating.
  let hydrating = !!instance.vnode.el && !instance.isMounted
  let gone = false
  let { path } = store.getSnapshot()
  let undecided = false
  const moves = shallowRef(0)

  const offstage = offstageRoot(instance)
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
    const root = offstageRoot(instance)
    if (root) leftBehind.set(root, view)
    if (root || gone) view.detach()
    else view.attach(store.getSnapshot())
    show()
  }

  const unwatch = store.watch(() => {
    if (store.getSnapshot().path !== path) {
      path = store.getSnapshot().path
      undecided = true
      view.detach()
      moves.value++
    }
    show()
  })
  onScopeDispose(unwatch)

  // Runs after the ancestors have rendered and before the component does, and not at all if they removed it.
  watch(moves, decide)
  // Waits for a pending Suspense, which may keep the component after all.
  watch(moves, decide, { flush: 'post' })
  onActivated(decide)
  onDeactivated(decide)
  onMounted(() => {
    hydrating = false
    decide()
  })
  onBeforeUnmount(() => {
    gone = true
    decide()
  })

  return {
    snapshot,
    write(source, change, options) {
      store.refresh()
      if (!undecided) return view.write(source, change, options)
      return nextTick(() => view.write(source, change, options)).catch((error) => ({ status: 'failed', error }))
    },
  }
}
