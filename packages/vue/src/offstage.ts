import type { ComponentInternalInstance, EffectScope, SuspenseBoundary, VNode } from 'vue'

type Instance = ComponentInternalInstance & {
  readonly suspense?: SuspenseBoundary | null
  readonly scope?: EffectScope
}

/**
 * The component, or the ancestor, that a `<KeepAlive>` has put away or a `<Suspense>` is about to replace. It reads the
 * tree, because `onDeactivated` comes only after a component's watchers have run, and Suspense has no such hook.
 */
export function offstageRoot(instance: Instance | null): Instance | undefined {
  if (!instance) return undefined
  return isKeptAway(instance) || isBeingReplaced(instance) ? instance : offstageRoot(instance.parent)
}

/**
 * The component, or the ancestor, that a `<RouterView>` shows under a key. The key may hold the query, so that a
 * navigation on the same path may put another instance in its place.
 */
export function keyedPage(instance: Instance | null): Instance | null {
  return instance && (instance.vnode.key && isPage(instance) ? instance : keyedPage(instance.parent))
}

/** Whether only wrappers lie between it and a `<RouterView>`, which gives a route's own component this hook. */
function isPage({ parent }: Instance): boolean {
  return !!parent && !parent.vnode.props?.['onVnodeUnmounted'] && (parent.type.name === 'RouterView' || isPage(parent))
}

function isKeptAway(instance: Instance): boolean {
  const { parent } = instance
  return instance.isMounted && parent?.type.name === 'KeepAlive' && !renders(parent.subTree, instance)
}

function isBeingReplaced(instance: Instance): boolean {
  for (let { suspense } = instance; suspense; suspense = suspense.parent) {
    if (suspense.pendingBranch && renders(suspense.activeBranch, instance)) return true
  }
  return false
}

/** Whether the component is in this node, with no other component between them. */
function renders(node: VNode | null, instance: Instance): boolean {
  if (node?.suspense)
    return renders(node.suspense.activeBranch, instance) || renders(node.suspense.pendingBranch, instance)
  if (node?.component) return node.component === instance
  return Array.isArray(node?.children) && node.children.some((child) => renders(child as VNode | null, instance))
}
