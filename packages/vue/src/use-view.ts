import { createView, type View } from '@querent/core/binding'
import type { Snapshot, Store } from '@querent/core/store'
import {
  getCurrentInstance,
  KeepAlive,
  nextTick,
  onActivated,
  onBeforeUnmount,
  onDeactivated,
  onMounted,
  onScopeDispose,
  shallowRef,
  watch,
  type ComponentInternalInstance,
  type ShallowRef,
} from 'vue'

interface ReactiveView {
  readonly snapshot: Readonly<ShallowRef<Snapshot>>
  readonly write: View['write']
}

/** Ties a view of the store to the life of the calling component or effect scope. */
export function useView(store: Store): ReactiveView {
  const instance = getCurrentInstance()
  store.refresh()
  const view = createView(store.getSnapshot())
  // A component has an element before it has mounted only when it is hydrating.
  let hydrating = !!instance?.vnode.el && !instance.isMounted
  let active = true

  const snapshot = shallowRef(hydrating ? store.getServerSnapshot() : store.getSnapshot())
  const storePath = shallowRef(store.getSnapshot().path)

  function show(): void {
    if (!hydrating) snapshot.value = view.read(store)
  }

  function setActive(next: boolean): void {
    active = next
    if (active) view.attach(store.getSnapshot())
    else view.detach()
    show()
  }

  const unwatch = store.watch(() => {
    const { path } = store.getSnapshot()
    if (path !== storePath.value && mayLinger(instance)) view.detach()
    storePath.value = path
    show()
  })
  // Once the new page has rendered, a component that is still active is part of it.
  watch(storePath, () => nextTick(() => setActive(active)), { flush: 'post' })
  onScopeDispose(unwatch, true)

  if (instance) {
    onMounted(() => {
      hydrating = false
      show()
    })
    onActivated(() => setActive(true))
    onDeactivated(() => setActive(false))
    onBeforeUnmount(() => setActive(false))
  }
  return { snapshot, write: view.write }
}

/** Whether the component may go on running after its page is left, and would react to the next page's query. */
function mayLinger(instance: ComponentInternalInstance | null): boolean {
  if (!instance) return false
  const inSuspense = !!(instance as { suspense?: unknown }).suspense
  return inSuspense || (instance.type as unknown) === KeepAlive || mayLinger(instance.parent)
}
